import { zodResolver } from '@hookform/resolvers/zod';
import { z } from 'zod';
import { MESSAGES, TAKEN_NAME } from '../../scenes.js';
import { withResolver } from './with-resolver.js';

/** `useForm` with zod. */
export const zod = withResolver('`useForm` + zod', ({ scene }) => {
  const filled = z.string().min(1, MESSAGES.blank);
  const name = scene.hasAsyncCheck
    ? filled.refine(async (value) => value !== TAKEN_NAME, MESSAGES.taken)
    : filled;
  return zodResolver(z.object({ title: filled, rows: z.array(z.object({ name })) }));
});
