import { withPeers } from './vitest.peers.ts';

export default withPeers(
  'oldest',
  ['react', 'react-dom', 'react-hook-form', '@testing-library/react'],
  'oldest/setup.ts',
);
