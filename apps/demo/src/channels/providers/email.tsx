import { validator } from '@polyvalid/core';
import * as s from 'valibot';
import { TextField } from '../../fields/text-field.tsx';
import { registerProvider } from '../registry.ts';

const shape = s.strictObject({ provider: s.literal('email'), label: s.string(), inbox: s.string() });
export type EmailChannel = s.InferOutput<typeof shape>;

registerProvider<EmailChannel>({
  shape,
  blank: { provider: 'email', label: '', inbox: '' },
  validator: validator((v) =>
    v
      .ruleFor((x) => x.inbox)
      .trim()
      .cascade('stop')
      .notEmpty()
      .emailAddress('public'),
  ),
  Fields: ({ scope }) => (
    <TextField scope={scope.at('inbox')} inputMode="email" placeholder="name@example.com" />
  ),
  names: {
    en: { title: 'Email', inbox: 'Inbox address' },
    de: { title: 'E-Mail', inbox: 'Postfachadresse' },
    es: { title: 'Correo', inbox: 'Dirección del buzón' },
  },
});
