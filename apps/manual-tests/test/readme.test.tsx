import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Steps } from 'manual:README.md/Steps';
import { expect, test } from 'vitest';

test('the first example has an input for each kind of step', async () => {
  render(
    <Steps
      steps={[
        { kind: 'person', firstName: '' },
        { kind: 'vehicle', model: '' },
      ]}
    />,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Send' }));
  expect(screen.getAllByRole('textbox').map(({ name }) => name)).toEqual([
    'steps.0.firstName',
    'steps.1.model',
  ]);
});
