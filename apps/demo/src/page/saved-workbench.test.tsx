import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import {
  expectPage,
  field,
  fill,
  openSite,
  openStep,
  press,
  recorded,
  reload,
  shownCode,
} from '../../test/site.tsx';
import { SAVED_REFERENCE, savedExample } from '../application/examples.ts';

const QUERY = `?application=${SAVED_REFERENCE}`;
const markedLines = (): string[] =>
  Array.from(document.querySelectorAll('.line[data-tone]'), (line) => line.textContent.trim());
const queryOf = (link: string): string => screen.getByText<HTMLAnchorElement>(link).search;

test('opening it, walking through it in two languages and sending it changes nothing', async () => {
  const { transport, sent } = recorded();
  reload(QUERY, transport);
  await expectPage('Applicant');
  for (const position of [2, 3, 4, 5, 6]) await openStep(position);
  await userEvent.selectOptions(screen.getByLabelText('Language'), 'Deutsch');
  expect(field('Kosten aller Schäden').value).toBe('1250,75');
  await userEvent.click(field('Kosten aller Schäden'));
  await press('Weiter');
  await screen.findByText(`${SAVED_REFERENCE} entspricht dem Stand des Servers.`);
  await screen.findByText('Kein Wert weicht ab.');
  await press('Antrag senden');
  await screen.findByText(SAVED_REFERENCE);
  expect(sent.map((body) => JSON.parse(body))).toStrictEqual([savedExample()]);
});

test('an edit in German is marked, and what is shown is what is sent', async () => {
  const { transport, sent } = recorded();
  reload(`${QUERY}&lang=de&step=claims`, transport);
  await expectPage('Schäden');
  await fill('Kosten aller Schäden', '2.400,5');
  await fill('Tag des letzten Schadens', '3.4.2020');
  await screen.findByText(`${SAVED_REFERENCE} hat ungesendete Änderungen.`);
  await screen.findByText('2 Werte weichen ab.');
  expect(markedLines()).toEqual(['"latestClaim": "2020-04-03",', '"claimsCost": 2400.5,']);

  const shown = shownCode('Zu senden');
  await press('Weiter');
  await press('Antrag senden');
  await screen.findByText(SAVED_REFERENCE);
  expect(shown.trimEnd()).toBe(
    JSON.stringify(JSON.parse(sent[0]!), null, 2).replace('DE89370400440532013000', '••••••••'),
  );
  expect(localStorage.length).toBe(0);
});

test('it has a draft of its own, which takes secrets from the server and can be discarded', async () => {
  openSite();
  await fill('First name', 'Mine');
  reload(queryOf('Edit a saved application'));
  await expectPage('Applicant');
  await openStep(5);
  await press('Move step earlier');
  await fill('Account holder', 'Alex Example');
  reload();
  await screen.findByText(/Your changes are back/);
  await expectPage('Payment');
  expect([field('Account holder').value, field('IBAN').value]).toEqual([
    'Alex Example',
    'DE89370400440532013000',
  ]);
  expect(JSON.stringify(localStorage)).not.toContain('DE89');

  await press('Discard changes');
  await screen.findByText('No values differ.');
  reload(queryOf('Back to your own application'));
  expect([field('First name').value, localStorage.length]).toEqual(['Mine', 1]);
});

test('an unknown reference gives a notice and a way back', async () => {
  reload('?lang=en&application=PV-0');
  await screen.findByText('That application could not be opened.');
  expect(queryOf('Back to your own application')).toBe('?lang=en');
});
