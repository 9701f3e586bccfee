import { defineProject } from 'vitest/config';
import { fromSource } from '../../vite.source.ts';

export default defineProject({ ...fromSource, test: { name: 'bench' } });
