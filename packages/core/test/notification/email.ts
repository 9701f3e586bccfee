import { validator } from '../../src/index.js';
import { Payload, payloads, registry } from './notification.js';

export class EmailPayload extends Payload {
  subject = '';
}

const email = validator<EmailPayload>((v) => v.ruleFor((x) => x.subject).notEmpty());
payloads.add(EmailPayload, email);
registry.set(EmailPayload, email);
