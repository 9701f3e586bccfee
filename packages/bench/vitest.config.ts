import { defineProject } from 'vitest/config';
import { fromSource } from '../../tooling/from-source.ts';

export default defineProject({ ...fromSource, test: { name: 'bench' } });
