import { renderHook } from '@testing-library/react';
import { version } from 'react';
import * as hookForm from 'react-hook-form';
import { expect, test } from 'vitest';

test('each run of this suite has the peers that it is meant to have', () => {
  const isOldest = process.env.PEERS === 'oldest';
  expect(version).toMatch(isOldest ? /^18\.0\./ : /^19\./);
  expect('ErrorMessage' in hookForm).toBe(!isOldest);
  const { result } = renderHook(() => {
    const { control } = hookForm.useForm({ defaultValues: { rows: [{}] } });
    return hookForm.useFieldArray({ control, name: 'rows' }).fields[0];
  });
  expect(Object.keys(result.current)).toEqual([process.env.PEERS === 'next' ? 'key' : 'id']);
});
