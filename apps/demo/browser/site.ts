import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The demo, as a visitor finds their way around it. */
export class Site {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator('input:not([type="radio"])'));
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  heading(name: string): Locator {
    return this.page.getByRole('heading', { name, exact: true }).first();
  }

  async fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.field(label).last().fill(value);
  }

  async openStep(position: number): Promise<void> {
    await this.page
      .locator('nav ol button')
      .nth(position - 1)
      .click();
  }

  async send(): Promise<void> {
    await this.button(/^\d+ Review/).click();
    await this.button('Send application').click();
  }
}

/** Every test also fails on a console error, a breach of the policy, or a request outside the site's path. */
export const test = base.extend<{ site: Site }>({
  site: async ({ page, baseURL }, run) => {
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

    const response = await page.goto('./');
    expect(response?.headers()['content-security-policy']).toContain("script-src 'self'");
    await run(new Site(page));
    expect(faults).toEqual([]);
  },
});
