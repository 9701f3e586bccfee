import { withPeers } from '../vitest.peers.ts';
import manifest from './package.json' with { type: 'json' };

export default withPeers('newest', Object.keys(manifest.devDependencies));
