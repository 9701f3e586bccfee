// Each module registers itself as it loads, so a new provider is one new file.
import.meta.glob('./providers/*.tsx', { eager: true });

export { channelShape, channelValidator, providers } from './registry.ts';
