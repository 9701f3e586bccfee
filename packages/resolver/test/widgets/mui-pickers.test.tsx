import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { AdapterLuxon } from '@mui/x-date-pickers/AdapterLuxon';
import { DatePicker } from '@mui/x-date-pickers/DatePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import { TimePicker } from '@mui/x-date-pickers/TimePicker';
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { formHooks } from '../harness.js';
import { outcome } from '../outcome.js';
import { renderWidget } from './widget-form.js';

async function typeIn(section, keys) {
  await userEvent.click(screen.getByRole('spinbutton', { name: section }));
  await userEvent.keyboard(keys);
}

const picker =
  (Picker, adapter, props) =>
  ({ value, onChange, ref }) => (
    <LocalizationProvider dateAdapter={adapter}>
      <Picker value={value} onChange={onChange} inputRef={ref} {...props} />
    </LocalizationProvider>
  );

const REQUIRED = { refused: { field: 'Field is required.' } };

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  describe.each(Object.entries({ AdapterDayjs, AdapterLuxon }))('and %s, a date picker', (_, adapter) => {
    const render = (rule) => renderWidget({ hook, start: null, rule, draw: picker(DatePicker, adapter) });

    test('is null while empty, half-typed or cleared, and is compared when filled', async () => {
      const view = render((r) => r.notEmpty().greaterThan('2026-03-30'));
      expect(await outcome(view)).toEqual(REQUIRED);
      await typeIn('Month', '0330');
      expect(await outcome(view)).toEqual(REQUIRED);
      await typeIn('Year', '2026');
      expect(await outcome(view)).toEqual({ refused: { field: 'Field must be after Mar 30, 2026.' } });
      await typeIn('Day', '31');
      expect(+(await outcome(view)).sent.field).toBe(+new Date(2026, 2, 31));
      await typeIn('Day', '{Control>}a{/Control}{Delete}');
      expect(await outcome(view)).toEqual(REQUIRED);
      expect(view.form().getValues('field')).toBeNull();
    });

    test('that is optional sends null when half-typed, refuses 31 February, and sends a Date under asDate', async () => {
      const view = render((r) => r.asDate().optional());
      await typeIn('Month', '0231');
      expect(await outcome(view)).toEqual({ sent: { field: null } });
      await typeIn('Year', '2026');
      expect(await outcome(view)).toEqual({ refused: { field: 'Field is incomplete or not a valid date.' } });
      await typeIn('Month', '03');
      expect(await outcome(view)).toStrictEqual({ sent: { field: new Date(2026, 2, 31) } });
    });

    test('with a two-digit year does not pass a lower bound', async () => {
      const view = render((r) => r.greaterThan('1900-01-01'));
      await typeIn('Month', '033126');
      expect(await outcome(view)).toHaveProperty('refused.field');
    });
  });

  describe('a time picker', () => {
    const draw = picker(TimePicker, AdapterDayjs, { ampm: false });

    test('is compared with a time by its time of day', async () => {
      const rule = (r) => r.notEmpty().greaterThan('09:00');
      const view = renderWidget({ hook, start: null, rule, draw });
      await typeIn('Hours', '09');
      expect(await outcome(view)).toEqual(REQUIRED);
      await typeIn('Minutes', '00');
      expect(await outcome(view)).toEqual({ refused: { field: expect.stringMatching(/later than/) } });
      await typeIn('Minutes', '30');
      expect((await outcome(view)).sent.field.format('HH:mm')).toBe('09:30');
    });
  });
});
