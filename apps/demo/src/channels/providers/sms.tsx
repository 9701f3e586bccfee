import { validator } from '@polyvalid/core';
import * as s from 'valibot';
import { TextField } from '../../fields/text-field.tsx';
import { phoneNumber } from '../../steps/phone-number.ts';
import { registerProvider } from '../registry.ts';

const shape = s.strictObject({ provider: s.literal('sms'), label: s.string(), mobile: s.string() });
export type SmsChannel = s.InferOutput<typeof shape>;

registerProvider<SmsChannel>({
  shape,
  blank: { provider: 'sms', label: '', mobile: '' },
  validator: validator((v) =>
    v
      .ruleFor((x) => x.mobile)
      .trim()
      .cascade('stop')
      .notEmpty()
      .use(phoneNumber()),
  ),
  Fields: ({ scope }) => <TextField scope={scope.at('mobile')} type="tel" placeholder="+1 202 555 0142" />,
  names: {
    en: { title: 'SMS', mobile: 'Mobile number' },
    de: { title: 'SMS', mobile: 'Handynummer' },
    es: { title: 'SMS', mobile: 'Número de móvil' },
  },
});
