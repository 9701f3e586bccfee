import { useFluentForm, useWizard } from '@polyvalid/react-hook-form';
import { expect, test } from 'vitest';
import { SiteHeader } from './site-header.tsx';

// The compiler keeps what it memoises in an array named `$`.
const MEMO_SLOT = /\$\[\d+\]/;

test("the demo's components are compiled", () => {
  expect(String(SiteHeader)).toMatch(MEMO_SLOT);
});

test("the packages' hooks are not, as in an app that installs them", () => {
  expect(String(useFluentForm) + String(useWizard)).not.toMatch(MEMO_SLOT);
});
