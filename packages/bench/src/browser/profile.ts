import { readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { table } from '../report/tables.js';
import { OUTPUT } from './serve-page.js';

interface CallFrame {
  functionName: string;
  url: string;
  lineNumber: number;
  columnNumber: number;
}

/** The part of a DevTools CPU profile that is read here. */
export interface Profile {
  nodes: { id: number; callFrame: CallFrame }[];
  samples?: number[];
  timeDeltas?: number[];
}

const TOP = 20;
const sourceMaps = new Map<string, SourceMap>();

function sourceMapOf(url: string): SourceMap {
  if (!sourceMaps.has(url)) {
    const file = new URL(`page${new URL(url).pathname}.map`, OUTPUT);
    sourceMaps.set(url, new SourceMap(JSON.parse(readFileSync(file, 'utf8'))));
  }
  return sourceMaps.get(url)!;
}

function labelOf({ functionName, url, lineNumber, columnNumber }: CallFrame): string {
  const name = functionName || '(anonymous)';
  if (!url.endsWith('.js')) return name;
  const origin = sourceMapOf(url).findEntry(lineNumber, columnNumber);
  if (!('originalSource' in origin)) return name;
  const file = origin.originalSource.replace(/^.*node_modules\/|^(\.\.\/)+/, '');
  return `${name} ${file}:${origin.originalLine + 1}`;
}

/** Writes a profile for DevTools to open, and returns a section on the functions with the most self time. */
export function reportProfile(name: string, profile: Profile): string {
  const file = new URL(`${name}.cpuprofile`, OUTPUT);
  writeFileSync(file, JSON.stringify(profile));

  const labels = new Map(profile.nodes.map(({ id, callFrame }) => [id, labelOf(callFrame)]));
  const selfTimes = new Map<string, number>();
  profile.samples?.forEach((id, index) => {
    const label = labels.get(id)!;
    selfTimes.set(label, (selfTimes.get(label) ?? 0) + (profile.timeDeltas?.[index] ?? 0) / 1000);
  });
  selfTimes.delete('(idle)');
  const top = [...selfTimes].sort(([, a], [, b]) => b - a).slice(0, TOP);
  return `### ${name}\n\n${fileURLToPath(file)}\n\n${table(['Function', 'Self time, wall ms'], top)}`;
}
