import { test as base, expect } from '@playwright/test';

/** Every test also fails on a console error, a breach of the policy, or a request outside the site's path. */
export const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const faults: string[] = [];
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
    );
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on(
      'request',
      (request) =>
        request.url().startsWith(baseURL!) || request.url().startsWith('data:') || faults.push(request.url()),
    );
    await page.addInitScript(() =>
      document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
        console.error(`${violatedDirective} blocked ${blockedURI}`),
      ),
    );

    await run(page);
    expect(faults).toEqual([]);
  },
});
