// This folder alone reaches into react-hook-form's `control`. Its public methods cannot say what is showing without a
// subscription, change one error without side effects, or register a field without writing to its value.
import { memberAt } from '../values/member.js';

/** Every underscored member that is used. They are in the published `Control` type. */
const MEMBERS = [
  '_defaultValues',
  '_fields',
  '_formState',
  '_formValues',
  '_getDirty',
  '_names.array',
  '_names.disabled',
  '_names.mount',
  '_options',
  '_proxyFormState',
  '_state',
  '_subjects.state',
];

/** react-hook-form does not say which version it is, so the error names those that work. */
export function requireMembers(control: object): void {
  const missing = MEMBERS.find((name) => !memberAt(control, name.split('.')));
  if (!missing) return;
  throw new Error(
    `This version of react-hook-form has no control.${missing}. Polyvalid works with 7.55 to 7.94 and 8.0.0-beta.4.`,
  );
}
