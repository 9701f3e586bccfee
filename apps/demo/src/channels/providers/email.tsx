import { validator } from '@polyvalid/core';
import { TextField } from '../../fields/text-field.tsx';
import { registerProvider, type Channel } from '../registry.ts';

export interface EmailChannel extends Channel {
  provider: 'email';
  inbox: string;
}

registerProvider<EmailChannel>({
  blank: { provider: 'email', label: '', inbox: '' },
  validator: validator((v) =>
    v
      .ruleFor((x) => x.inbox)
      .cascade('stop')
      .notEmpty()
      .emailAddress(),
  ),
  Fields: ({ at }) => <TextField name={at('inbox')} inputMode="email" placeholder="name@example.com" />,
  names: {
    en: { title: 'Email', inbox: 'Inbox address' },
    de: { title: 'E-Mail', inbox: 'Postfachadresse' },
    es: { title: 'Correo', inbox: 'Dirección del buzón' },
  },
});
