// @vitest-environment node
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';

test('the dev server serves the site and the API over HTTP, on loopback', async () => {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'silent',
    cacheDir: 'node_modules/.vite-test',
    server: { port: 0, ws: false, watch: null, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const site = server.resolvedUrls!.local[0]!;
  const check = (email: string): Promise<Response> =>
    fetch(new URL('api/email-checks', site), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ email }),
    });

  expect(server.httpServer?.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await (await fetch(site)).text()).toContain('<div id="root">');
  expect(await (await check('taken@example.com')).json()).toEqual({ free: false });
  expect((await check('x'.repeat(70_000))).status).toBe(413);
});
