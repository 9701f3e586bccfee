import { validator } from '@polyvalid/core';
import { TextField } from '../../fields/text-field.tsx';
import { phoneNumber } from '../../steps/phone-number.ts';
import { registerProvider, type Channel } from '../registry.ts';

export interface SmsChannel extends Channel {
  provider: 'sms';
  mobile: string;
}

registerProvider<SmsChannel>({
  blank: { provider: 'sms', label: '', mobile: '' },
  validator: validator((v) =>
    v
      .ruleFor((x) => x.mobile)
      .cascade('stop')
      .notEmpty()
      .use(phoneNumber()),
  ),
  Fields: ({ at }) => <TextField name={at('mobile')} type="tel" placeholder="+1 202 555 0142" />,
  names: {
    en: { title: 'SMS', mobile: 'Mobile number' },
    de: { title: 'SMS', mobile: 'Handynummer' },
    es: { title: 'SMS', mobile: 'Número de móvil' },
  },
});
