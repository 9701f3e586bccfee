import { beforeEach, expect, test, vi } from 'vitest';
import { polymorphic } from '../../src/index.js';
import { found } from '../failures.js';

beforeEach(() => void vi.resetModules());

test.each([
  ['registration', (module) => module.payloads],
  [
    'a factory',
    ({ Payload, anyPayload, registry }) =>
      polymorphic()
        .base(anyPayload)
        .add(Payload, (payload) => registry.get(payload.constructor)),
  ],
])('providers plug in by %s, also after the first validation', async (_, pick) => {
  const module = await import('./notification.js');
  const payloads = pick(module);
  const check = (payload) => found(module.notificationWith(payloads).validate({ payload }));
  class PushPayload extends module.Payload {}

  const { SmsPayload } = await import('./sms.js');
  expect(check(new SmsPayload())).toEqual(['payload.sender:notEmpty', 'payload.number:notEmpty']);
  const { EmailPayload } = await import('./email.js');
  expect(check(new EmailPayload())).toEqual(['payload.sender:notEmpty', 'payload.subject:notEmpty']);

  const push = Object.assign(new PushPayload(), { sender: 'shop' });
  expect(check(push)).toEqual(['payload:unknownVariant']);
  payloads.otherwise('ignore');
  expect(check(push)).toEqual([]);
});

test('a bare factory that picks nothing fails the payload', async () => {
  const { notificationWith, registry } = await import('./notification.js');
  const rules = notificationWith((payload) => registry.get(payload.constructor));
  const { SmsPayload } = await import('./sms.js');
  expect(found(rules.validate({ payload: new SmsPayload() }))).toEqual(['payload.number:notEmpty']);
  expect(found(rules.validate({ payload: {} }))).toEqual(['payload:unknownVariant']);
});
