import { createApi, type Api } from './api.ts';
import type { Transport } from './transport.ts';

/** The API behind a switch, so that a visitor can try a network failure even on the static site. */
export interface Connection {
  api: Api;
  setCut: (isCut: boolean) => void;
}

export function connect(transport: Transport): Connection {
  let isCut = false;
  return {
    api: createApi((path, request) =>
      isCut ? Promise.reject(new TypeError('The network is cut.')) : transport(path, request),
    ),
    setCut: (value) => (isCut = value),
  };
}
