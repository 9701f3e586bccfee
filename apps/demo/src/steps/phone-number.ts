import { defineCheck } from '@polyvalid/core';

/** A number with its country code. Spaces, dashes and brackets are ignored. */
export const phoneNumber = defineCheck({
  code: 'phoneNumber',
  message: '{PropertyName} must look like +1 202 555 0142.',
  test: (value: string) => /^\+\d{7,15}$/.test(value.replace(/[\s()-]/g, '')),
});
