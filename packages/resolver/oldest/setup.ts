import { beforeEach } from 'vitest';
import { ignoreWarning, STATE_SET_IN_RENDER } from '../../../tooling/ignore-warning.ts';

// react-hook-form 7.55 causes both by itself. The runs on later versions still fail on them.
beforeEach(() => {
  ignoreWarning(STATE_SET_IN_RENDER);
  ignoreWarning(/useLayoutEffect does nothing on the server/);
});
