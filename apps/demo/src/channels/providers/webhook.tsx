import { validator } from '@polyvalid/core';
import { TextField } from '../../fields/text-field.tsx';
import { registerProvider, type Channel } from '../registry.ts';

export interface WebhookChannel extends Channel {
  provider: 'webhook';
  url: string;
  secret: string;
}

registerProvider<WebhookChannel>({
  blank: { provider: 'webhook', label: '', url: '', secret: '' },
  validator: validator((v) => {
    v.ruleLevelCascadeMode = 'stop';
    v.ruleFor((x) => x.url)
      .notEmpty()
      .url();
    v.ruleFor((x) => x.secret)
      .notEmpty()
      .minimumLength(12);
  }),
  Fields: ({ at }) => (
    <>
      <TextField name={at('url')} inputMode="url" placeholder="https://example.com/hook" />
      <TextField name={at('secret')} type="password" autoComplete="new-password" />
    </>
  ),
  names: {
    en: { title: 'Webhook', url: 'Endpoint', secret: 'Signing secret' },
    de: { title: 'Webhook', url: 'Endpunkt', secret: 'Signaturschlüssel' },
    es: { title: 'Webhook', url: 'URL de destino', secret: 'Clave de firma' },
  },
  secrets: ['secret'],
});
