import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

export const input = (label) => screen.getByLabelText(label);
export const press = (name) => userEvent.click(screen.getByRole('button', { name }));
export const type = (label, text) => userEvent.type(input(label), text);
export const choose = (label, option) => userEvent.selectOptions(input(label), option);

/** The text that a screen reader gives as an element's description. */
export const noteOf = (element) =>
  document.getElementById(element.getAttribute('aria-describedby'))?.textContent;

export async function retype(label, text) {
  await userEvent.clear(input(label));
  if (text) await type(label, text);
}
