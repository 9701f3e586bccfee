import { isSecret, mask } from '../application/secrets.ts';
import type { Page } from '../wizard/pages.ts';

/** A line of JSON, and the name of the field that it belongs to. */
export interface JsonLine {
  text: string;
  field: string;
  /** The JSON of its value, unmasked, if the line holds all of it. */
  value?: string;
}

function linesOf(value: unknown, path: string[], start: string, end: string): JsonLine[] {
  const field = path.join('.');
  const indent = '  '.repeat(path.length);
  const members =
    typeof value === 'object' && value
      ? Object.entries(value).filter(([, member]) => member !== undefined)
      : [];
  if (!members.length) {
    const json = JSON.stringify(isSecret(path.at(-1) ?? '') ? mask(value) : value);
    return [{ text: indent + start + json + end, field, value: JSON.stringify(value) }];
  }
  const isList = Array.isArray(value);
  return [
    { text: indent + start + (isList ? '[' : '{'), field },
    ...members.flatMap(([key, member], index) =>
      linesOf(member, [...path, key], isList ? '' : `"${key}": `, index < members.length - 1 ? ',' : ''),
    ),
    { text: indent + (isList ? ']' : '}') + end, field },
  ];
}

/** What `JSON.stringify` would write, with secrets masked. */
export function jsonLines(values: unknown): JsonLine[] {
  return linesOf(values, [], '', '');
}

/** Where a page's values begin. The review is about all of them. */
export function firstLineOf(lines: readonly JsonLine[], page: Page): number {
  return page.kind === 'review' ? 0 : lines.findIndex(({ field }) => field === page.scope.name);
}
