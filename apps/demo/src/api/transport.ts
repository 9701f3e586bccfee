import { createApp } from '../../server/app.ts';

/** Carries a request to the server. As `fetch` does, it rejects if the server cannot be reached. */
export type Transport = (path: string, request: RequestInit) => Promise<Response>;

const TIMEOUT_MS = 15_000;

export const overHttp: Transport = (path, request) => {
  const signals = [AbortSignal.timeout(TIMEOUT_MS), ...(request.signal ? [request.signal] : [])];
  return fetch(path, { ...request, signal: AbortSignal.any(signals) });
};

/** A static host runs no server, so the built site calls the same app directly. */
export function inPage(app = createApp()): Transport {
  return async (path, request) => app.request(path, request);
}
