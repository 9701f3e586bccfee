import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  expectFocus,
  expectMessage,
  expectPage,
  field,
  fill,
  openSite,
  openStep,
  press,
  stepper,
} from '../../test/site.tsx';

test('the stepper shows each step’s status', async () => {
  openSite();
  await openStep(2);
  await fill('Company name', 'Example Couriers');
  await press('Continue');
  await expectPage('Vehicle');
  await press('Continue');
  await expectMessage('Model', 'Model is required.');
  await openStep(4);
  expect(stepper()).toEqual([
    '1 Applicant, to do',
    '2 Company, complete',
    '3 Vehicle, has errors',
    '4 Notifications, current',
    '5 Payment, to do',
    '6 Review, to do',
  ]);
});

test('values and errors follow their step through a move and a removal', async () => {
  openSite();
  await fill('Last name', 'Sample');
  await press('Continue');
  await expectMessage('First name', 'First name is required.');

  await press('Move step later');
  await waitFor(() => expect(stepper().slice(0, 2)).toEqual(['1 Company, to do', '2 Applicant, has errors']));
  expect(field('Last name')).toMatchObject({ name: 'steps.1.lastName', value: 'Sample' });
  await expectMessage('First name', 'First name is required.');

  await openStep(1);
  await press('Remove step');
  await expectPage('Applicant');
  expect(field('Last name')).toMatchObject({ name: 'steps.0.lastName', value: 'Sample' });
  await expectMessage('First name', 'First name is required.');
  await expectMessage('Last name', '');
});

test('a new step opens with its own kind’s rules', async () => {
  openSite();
  await press('Add step');
  await press('Vehicle');
  await expectFocus(() => screen.getByRole('heading', { name: 'Vehicle' }));
  expect(field('Model').name).toBe('steps.5.model');
  await expectMessage('Model', '');
  await press('Continue');
  await expectMessage('Model', 'Model is required.');
});

test('changing a step’s kind drops its errors, and undo brings back what was typed', async () => {
  openSite();
  await openStep(2);
  await fill('Number of employees', '9000');
  await press('Continue');
  await expectMessage('Number of employees', 'Number of employees must be from 1 to 500.');

  await press('Change kind');
  await press('Vehicle');
  await waitFor(() => expect(stepper()[1]).toBe('2 Vehicle, current'));
  await expectMessage('Model', '');

  await press('Undo');
  await expectPage('Company');
  expect(field('Number of employees').value).toBe('9000');
});

test('clearing the form drops its values and errors, and can be undone', async () => {
  openSite();
  await press('Load a broken example');
  await expectMessage('Last name', 'Last name is required.');
  await press('Clear');
  await expectMessage('Last name', '');
  expect(field('First name').value).toBe('');
  await press('Undo');
  expect(field('First name').value).toBe('Sam');
});

test('undo is withdrawn by the next edit, which it would otherwise lose', async () => {
  openSite();
  await press('Remove step');
  await screen.findByRole('button', { name: 'Undo' });
  await fill('Company name', 'Example Couriers');
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
});

test('a missing kind is an error on the list, and stops the submit', async () => {
  openSite();
  await press('Load a valid example');
  await openStep(5);
  await press('Remove step');
  await expectPage('Review');
  await press('Send application');
  await screen.findByRole('button', { name: 'Add step', description: /exactly one payment step/ });
  await press(/^Steps: There must be exactly one payment step/);
  await expectFocus(() => screen.getByRole('button', { name: 'Add step' }));
  expect(screen.queryByText('Application received')).toBeNull();
});
