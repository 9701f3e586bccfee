import { validator } from '../../src/index.js';
import { Payload, payloads, registry } from './notification.js';

export class SmsPayload extends Payload {
  number = '';
}

const sms = validator<SmsPayload>((v) => v.ruleFor((x) => x.number).notEmpty());
payloads.add(SmsPayload, sms);
registry.set(SmsPayload, sms);
