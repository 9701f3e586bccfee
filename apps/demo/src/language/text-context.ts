import { createContext, use } from 'react';
import type { Text } from './text.ts';

export const TextContext = createContext<Text | undefined>(undefined);

export function useText(): Text {
  const text = use(TextContext);
  if (!text) throw new Error('useText() needs a <TextContext> above it.');
  return text;
}
