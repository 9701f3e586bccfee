import {
  polymorphic,
  validator,
  type ChildValidator,
  type Validator,
  type VariantValidator,
} from '../../src/index.js';

export abstract class Payload {
  sender = '';
}

export interface Notification {
  payload: Payload;
}

export const anyPayload = validator<Payload>((v) => v.ruleFor((x) => x.sender).notEmpty());

/** Providers add themselves to both of these. */
export const payloads = polymorphic<Payload>().base(anyPayload);
export const registry = new Map<unknown, VariantValidator<Payload>>();

export function notificationWith(payload: ChildValidator<Payload>): Validator<Notification> {
  return validator((v) =>
    v
      .ruleFor((x) => x.payload)
      .notNull()
      .setValidator(payload),
  );
}
