import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { expect } from 'vitest';
import { createApp } from '../server/app.ts';
import { sampleRecords } from '../server/records.ts';
import { inPage, type Transport } from '../src/api/transport.ts';
import { DRAFT_KEY } from '../src/draft/draft-storage.ts';
import { App } from '../src/app.tsx';

/** The real server, with no delay. */
export const server: Transport = inPage(createApp(sampleRecords(0)));

/** Renders the whole site. */
export function openSite(transport: Transport = server): void {
  render(
    <StrictMode>
      <App transport={transport} />
    </StrictMode>,
  );
}

/** The real server, and the bodies of the applications that it is sent. */
export function recorded(): { transport: Transport; sent: string[] } {
  const sent: string[] = [];
  const transport: Transport = (path, request) => {
    if (path.startsWith('/api/applications') && typeof request.body === 'string') sent.push(request.body);
    return server(path, request);
  };
  return { transport, sent };
}

/** Opens the site again, at the same address or with another query. */
export function reload(query?: string, transport?: Transport): void {
  cleanup();
  if (query !== undefined) history.pushState(null, '', `/${query}`);
  openSite(transport);
}

/** The draft as it would be left if the page closed now. */
export function storedDraft(): string {
  fireEvent(window, new Event('pagehide'));
  return localStorage.getItem(DRAFT_KEY) ?? '';
}

export const shownCode = (label: string): string => screen.getByRole('region', { name: label }).textContent;

/** What the review says. */
export const answerTo = (question: string): string | null | undefined =>
  screen.getByText(question).nextSibling?.textContent;

export function field(label: string, row = 0): HTMLInputElement {
  return screen.getAllByLabelText<HTMLInputElement>(label, {
    selector: 'textarea, input:not([type="radio"])',
  })[row]!;
}

export async function fill(label: string, value: string, row = 0): Promise<void> {
  await userEvent.clear(field(label, row));
  await userEvent.paste(value);
}

export async function press(name: string | RegExp): Promise<void> {
  await userEvent.click(await screen.findByRole('button', { name }));
}

/** Waits until the text that describes a field is as given. */
export async function expectMessage(label: string, message: string | RegExp, row = 0): Promise<void> {
  await waitFor(() => {
    const shown = document.getElementById(field(label, row).getAttribute('aria-describedby')!)?.textContent;
    expect(shown).toEqual(typeof message === 'string' ? message : expect.stringMatching(message));
  });
}

export async function expectFocus(element: () => Element): Promise<void> {
  await waitFor(() => expect(document.activeElement).toBe(element()));
}

export async function expectPage(title: string): Promise<void> {
  await screen.findByRole('heading', { name: title, level: 2 });
}

/** The stepper as a screen reader hears it. */
export function stepper(): (string | null)[] {
  return Array.from(document.querySelectorAll('nav ol button'), (step) => step.getAttribute('aria-label'));
}

export async function openStep(position: number): Promise<void> {
  await userEvent.click(document.querySelectorAll('nav ol button')[position - 1]!);
}
