import { errorAt, useFluentFormContext } from '@polyvalid/react-hook-form';
import { useFormState, type FieldValues, type UseFormRegisterReturn } from 'react-hook-form';
import { useText } from '../language/text-context.ts';
import type { Note } from './field-message.tsx';
import { keyOf, messageId } from './field-name.ts';

interface Field {
  label: string;
  isRequired: boolean;
  /** The most pressing thing to say under the input. */
  note: Note | undefined;
  input: UseFormRegisterReturn & { 'aria-invalid': boolean; 'aria-describedby': string };
}

/** Everything that an input shows, all of it from the validator. */
export function useField(name: string, hint?: string): Field {
  const text = useText();
  const { register, isRequired, isChecking, warningAt } = useFluentFormContext<FieldValues>();
  const error = errorAt(useFormState({ name }).errors, name);
  const warning = warningAt(name);

  function note(): Note | undefined {
    if (error) return { tone: 'error', message: error.message };
    if (isChecking(name)) return { tone: 'pending', message: text.field.checking };
    if (warning) return { tone: 'warning', message: warning.message };
    return hint ? { tone: 'hint', message: hint } : undefined;
  }

  return {
    label: text.nameOf(keyOf(name)),
    isRequired: isRequired(name),
    note: note(),
    input: { ...register(name), 'aria-invalid': !!error, 'aria-describedby': messageId(name) },
  };
}
