import { expect, type Locator, type Page } from '@playwright/test';

/** The manual's claim wizard in one tab. */
export class ClaimPage {
  /** What the server has been sent. */
  readonly sent: unknown[] = [];
  /** The server answers once this has settled. */
  serverDelay: Promise<unknown> | undefined;
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open(slug?: string): Promise<void> {
    await this.page.route('**/claims', async (route) => {
      this.sent.push(route.request().postDataJSON());
      await this.serverDelay;
      await route.fulfill({ status: 204 });
    });
    await this.page.goto(slug === undefined ? 'wizard.html' : `wizard.html?step=${slug}`);
    await expect(this.heading).toBeVisible();
  }

  get heading(): Locator {
    return this.page.getByRole('heading', { level: 2 });
  }

  get errors(): Locator {
    return this.page.getByRole('list', { name: 'Errors' }).getByRole('button');
  }

  get steps(): Locator {
    return this.page.getByRole('navigation').getByRole('button');
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  stored(): Promise<string | null> {
    return this.page.evaluate(() => localStorage.getItem('claim'));
  }

  async expectStep(title: string, slug: string | null): Promise<void> {
    await expect(this.heading).toHaveText(title);
    await expect(this.page).toHaveURL((url) => url.searchParams.get('step') === slug);
  }

  /** Fills in the open step, and waits for the next. */
  async pass(fields: Record<string, string>, nextTitle: string): Promise<void> {
    for (const [label, text] of Object.entries(fields)) await this.field(label).fill(text);
    await this.button('Next').click();
    await expect(this.heading).toHaveText(nextTitle);
  }
}
