import type { FieldError } from 'react-hook-form';
import { MESSAGES } from '../../scenes.js';
import { withResolver } from './with-resolver.js';

/** The floor: what React, react-hook-form and the browser cost when the rows' errors are ready beforehand. */
export const noWork = withResolver('`useForm` + no work', (setup) => {
  const rows: { name: FieldError }[] = [];
  setup.rows.forEach(({ message }, index) => {
    if (message) rows[index] = { name: { type: 'prepared', message } };
  });
  const rowErrors = rows.length > 0 ? { rows } : undefined;
  const title = { type: 'prepared', message: MESSAGES.blank };

  return (values) => {
    if (!values.title) return { values: {}, errors: { ...rowErrors, title } };
    return rowErrors ? { values: {}, errors: { ...rowErrors } } : { values, errors: {} };
  };
});
