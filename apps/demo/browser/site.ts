import { expect, type Locator, type Page } from '@playwright/test';
import { test as base } from './clean-page.ts';

/** The demo, as a visitor finds their way around it. */
export class Site {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  field(label: string): Locator {
    return this.page
      .getByLabel(label, { exact: true })
      .and(this.page.locator('textarea, input:not([type="radio"])'));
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

/** Opens the demo, under its content security policy. */
export const test = base.extend<{ site: Site }>({
  site: async ({ page }, run) => {
    const response = await page.goto('./');
    expect(response?.headers()['content-security-policy']).toContain("script-src 'self'");
    await run(new Site(page));
  },
});
