import { version } from 'react';
import * as hookForm from 'react-hook-form';
import { expect, test } from 'vitest';

test('each run of this suite has the peers that it is meant to have', () => {
  const isOldest = !!process.env.OLDEST_PEERS;
  expect(version).toMatch(isOldest ? /^18\.0\./ : /^19\./);
  expect('ErrorMessage' in hookForm).toBe(!isOldest);
});
