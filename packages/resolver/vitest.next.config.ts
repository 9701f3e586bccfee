import { withPeers } from './vitest.peers.ts';

export default withPeers('next', ['react-hook-form']);
