import { validator } from '@polyvalid/core';
import { channelValidator } from '../channels/all-providers.ts';
import type { Notifications } from './step.ts';

export const notificationsValidator = validator<Notifications>((v) => {
  // The counts fail on the list, and a duplicate on its own row.
  v.ruleFor((x) => x.channels)
    .minimumCount(1)
    .withErrorCode('needsChannel')
    .withMessage('Add at least one channel.')
    .maximumCount(4)
    .withErrorCode('tooManyChannels')
    .withMessage('Keep at most {MaxCount} channels.')
    .unique(
      (channel) => channel.label,
      (label) => label.toLowerCase(),
    );

  // No provider is named here: each one registers itself.
  v.ruleForEach((x) => x.channels).setValidator(channelValidator);
});
