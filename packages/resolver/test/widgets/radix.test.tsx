import * as Checkbox from '@radix-ui/react-checkbox';
import * as Select from '@radix-ui/react-select';
import { act, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { formHooks } from '../harness.js';
import { outcome } from '../outcome.js';
import { renderWidget } from './widget-form.js';

// jsdom has no layout, which Radix measures and scrolls.
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);
Element.prototype.scrollIntoView = () => {};

const checkbox = ({ value, onChange, ...field }) => (
  <Checkbox.Root {...field} checked={value} onCheckedChange={onChange} />
);

const select = ({ name, value, onChange, ref }) => (
  <Select.Root name={name} value={value} onValueChange={onChange}>
    <Select.Trigger ref={ref}>
      <Select.Value placeholder="Choose" />
    </Select.Trigger>
    <Select.Content>
      {['1', '2'].map((choice) => (
        <Select.Item key={choice} value={choice}>
          <Select.ItemText>{choice}</Select.ItemText>
        </Select.Item>
      ))}
    </Select.Content>
  </Select.Root>
);

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  test.each([false, 'indeterminate'])(
    'a checkbox that starts as %s passes checked() only as true',
    async (start) => {
      const unchecked = { refused: { field: 'Field must be checked.' } };
      const view = renderWidget({ hook, start, rule: (r) => r.checked(), draw: checkbox });
      expect(await outcome(view)).toEqual(unchecked);
      expect(document.activeElement).toBe(screen.getByRole('checkbox'));
      await userEvent.click(screen.getByRole('checkbox'));
      expect(await outcome(view)).toEqual({ sent: { field: true } });
      await userEvent.click(screen.getByRole('checkbox'));
      expect(await outcome(view)).toEqual(unchecked);
    },
  );

  test('an optional checkbox stays false, though its hidden input has a value', async () => {
    const view = renderWidget({ hook, start: false, rule: (r) => r.notEmpty(), draw: checkbox });
    expect(document.querySelector('input[type=checkbox]').getAttribute('value')).toBe('on');
    expect(await outcome(view)).toEqual({ sent: { field: false } });
  });

  test('a select is empty text until a choice, and again after a reset', async () => {
    const required = { refused: { field: 'Field is required.' } };
    const view = renderWidget({ hook, start: '', rule: (r) => r.asNumber().notEmpty(), draw: select });
    expect(await outcome(view)).toEqual(required);
    expect(document.activeElement).toBe(screen.getByRole('combobox'));
    await userEvent.keyboard('{Enter}');
    await userEvent.click(screen.getByRole('option', { name: '2' }));
    expect(await outcome(view)).toEqual({ sent: { field: 2 } });
    expect(view.form().getValues('field')).toBe('2');
    await act(async () => view.form().reset());
    expect(await outcome(view)).toEqual(required);
  });
});
