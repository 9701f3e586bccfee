import { isSecret, mask } from '../application/secrets.ts';
import type { Channel } from '../channels/registry.ts';
import type { Text } from '../language/text.ts';
import type { Claims } from '../steps/claims.ts';
import type { Step } from '../steps/step.ts';

type Answer = [question: string, answer: string];

/** A step's cleaned values as the review shows them. */
export function answersOf(step: Step | Claims | undefined, text: Text): Answer[] {
  if (!step) return [];
  if (!('kind' in step)) {
    const claimsCost = step.claimsCost?.toLocaleString(text.language, { style: 'currency', currency: 'EUR' });
    return named({ ...step, latestClaim: day(step.latestClaim, text), claimsCost }, text);
  }
  switch (step.kind) {
    case 'applicant':
      return named(
        { ...step, dateOfBirth: day(step.dateOfBirth, text), contactBy: text.choices[step.contactBy] },
        text,
      );
    case 'company':
      return named(step, text);
    case 'vehicle':
      return named(
        { ...step, coverStart: day(step.coverStart, text), coverEnd: day(step.coverEnd, text) },
        text,
      );
    case 'notifications':
      return step.channels.length
        ? step.channels.map((channel) => channelAnswer(channel, text))
        : [[text.fields.channels, '']];
    case 'payment':
      return named({ ...step, method: text.choices[step.method], billing: text.choices[step.billing] }, text);
  }
}

function named(values: Record<string, string | number | boolean | undefined>, text: Text): Answer[] {
  return Object.entries(values)
    .filter(([key]) => key !== 'kind')
    .map(([key, value = '']) => [text.nameOf(key), isSecret(key) ? mask(value) : written(value, text)]);
}

function written(value: string | number | boolean, text: Text): string {
  if (typeof value === 'boolean') return value ? text.review.yes : text.review.no;
  return value.toLocaleString(text.language);
}

function channelAnswer({ label, ...own }: Channel, text: Text): Answer {
  const shown = Object.entries(own).filter(([key, value]) => value && key !== 'provider' && !isSecret(key));
  return [label || text.fields.label, shown.map(([, value]) => value).join(', ')];
}

function day(iso: string | undefined, { language }: Text): string | undefined {
  const date = new Date(`${iso}T00:00`);
  return Number.isNaN(date.getTime()) ? iso : date.toLocaleDateString(language, { dateStyle: 'medium' });
}
