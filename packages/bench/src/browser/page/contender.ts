import type { ComponentType } from 'react';
import type { RowCase, Scene } from '../scenes.js';

/** The form's values. Keystrokes go to `title`. */
export interface Values {
  title: string;
  rows: { name: string }[];
}

/** What every contender builds its form from. */
export interface Setup {
  scene: Scene;
  rows: RowCase[];
  formProps: { mode: 'onChange'; defaultValues: Values };
  onValid: (values: Values) => void;
}

/** One way to build the form. */
export interface Contender {
  title: string;
  /** Its form must have the markup of `markup.tsx`, which the checks read. */
  createForm: (setup: Setup) => ComponentType;
}
