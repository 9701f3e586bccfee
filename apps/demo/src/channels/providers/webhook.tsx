import { validator } from '@polyvalid/core';
import * as s from 'valibot';
import { TextField } from '../../fields/text-field.tsx';
import { registerProvider } from '../registry.ts';

const shape = s.strictObject({
  provider: s.literal('webhook'),
  label: s.string(),
  url: s.string(),
  secret: s.string(),
});
export type WebhookChannel = s.InferOutput<typeof shape>;

registerProvider<WebhookChannel>({
  shape,
  blank: { provider: 'webhook', label: '', url: '', secret: '' },
  validator: validator((v) => {
    v.ruleLevelCascadeMode = 'stop';
    v.ruleFor((x) => x.url)
      .trim()
      .notEmpty()
      .url();
    v.ruleFor((x) => x.secret)
      .notEmpty()
      .minimumLength(12);
  }),
  Fields: ({ scope }) => (
    <>
      <TextField scope={scope.at('url')} inputMode="url" placeholder="https://example.com/hook" />
      <TextField scope={scope.at('secret')} type="password" autoComplete="new-password" />
    </>
  ),
  names: {
    en: { title: 'Webhook', url: 'Endpoint', secret: 'Signing secret' },
    de: { title: 'Webhook', url: 'Endpunkt', secret: 'Signaturschlüssel' },
    es: { title: 'Webhook', url: 'URL de destino', secret: 'Clave de firma' },
  },
  secrets: ['secret'],
});
