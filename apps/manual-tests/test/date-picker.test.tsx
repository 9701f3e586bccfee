import { validator } from '@polyvalid/core';
import { useDraft, useFluentForm, useValue } from '@polyvalid/react-hook-form';
import { act, render, renderHook, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import dayjs from 'dayjs';
import { memoryStorage } from 'manual:docs/testing.md/memory-storage';
import { StayForm } from 'manual:docs/ui-libraries.md/date-field';
import { stayDraft } from 'manual:docs/ui-libraries.md/stay-draft';
import { expect, test, vi } from 'vitest';
import { noteOf, press } from './page.ts';

const picker = (name) => screen.getByRole('group', { name });

async function enter(name, digits) {
  await userEvent.click(within(picker(name)).getByRole('spinbutton', { name: 'Month' }));
  await userEvent.keyboard(digits);
}

test('an empty picker shows its error and takes the focus', async () => {
  render(<StayForm onBook={vi.fn()} />);
  await press('Book');
  expect(noteOf(picker('Arrival'))).toBe('Arrival is required.');
  expect(picker('Arrival').getAttribute('aria-invalid')).toBe('true');
  expect(picker('Arrival').contains(document.activeElement)).toBe(true);
});

test('a day that does not exist is an error', async () => {
  render(<StayForm onBook={vi.fn()} />);
  await enter('Arrival', '02302030');
  await press('Book');
  expect(noteOf(picker('Arrival'))).toBe('Arrival is incomplete or not a valid date.');
});

test("an error follows the other picker's date, and the handler gets days", async () => {
  const onBook = vi.fn();
  render(<StayForm onBook={onBook} />);
  await enter('Arrival', '03102030');
  await enter('Departure', '03052030');
  await press('Book');
  expect(noteOf(picker('Departure'))).toMatch(/^Departure must be after/);

  await userEvent.click(within(picker('Arrival')).getByRole('button', { name: /Choose date/ }));
  await userEvent.click(await screen.findByRole('gridcell', { name: '2' }));
  // The calendar hides the rest of the page until it has closed.
  await userEvent.click(await screen.findByRole('button', { name: 'Book' }));
  expect(picker('Departure').getAttribute('aria-invalid')).toBe('false');
  expect(onBook.mock.calls).toStrictEqual([[{ arrival: '2030-03-02', departure: '2030-03-05' }]]);
});

test('saved days show in the pickers, and are submitted as they were', async () => {
  const [saved, onBook] = [{ arrival: '2030-03-02', departure: '2030-03-05' }, vi.fn()];
  render(<StayForm saved={saved} onBook={onBook} />);
  expect(picker('Arrival').querySelector('input').value).toBe('03/02/2030');
  await press('Book');
  expect(onBook.mock.calls).toStrictEqual([[saved]]);
});

test('a picked day comes back from a draft', async () => {
  const options = { ...stayDraft, storage: memoryStorage() };
  const rules = validator((v) => v.ruleFor('arrival').asDay());
  function useStay() {
    const form = useFluentForm({ validator: rules, defaultValues: { arrival: null } });
    useDraft(form, options);
    return { scope: form.scope, arrival: useValue(form.scope.at('arrival')) };
  }
  const first = renderHook(useStay);
  await act(async () => first.result.current.scope.at('arrival').set(dayjs('2030-03-02')));
  first.unmount();
  const second = await act(async () => renderHook(useStay));
  expect(second.result.current.arrival).toBe('2030-03-02');
});
