import { memo, type ComponentProps, type ReactNode } from 'react';
import { useField, useList, type Scope, type UseListReturn } from '../../src/index.js';

type Row = Record<string, unknown>;

/** An input, labelled with its name, and its error. */
export const Text = memo(function Text({
  scope,
  ...props
}: { scope: Scope<unknown> } & ComponentProps<'input'>): ReactNode {
  const field = useField(scope);
  return (
    <>
      <input aria-label={field.name} aria-busy={field.isChecking} {...props} {...field.input} />
      {field.error && <p data-error={field.name}>{field.error}</p>}
    </>
  );
});

interface RowsProps {
  scope: Scope<Row[]>;
  member: string;
  onList?: (list: UseListReturn<Row>) => void;
}

/** A list with an input for one member of each row, and its own error. */
export function Rows({ scope, member, onList }: RowsProps): ReactNode {
  const list = useList(scope);
  onList?.(list);
  return (
    <fieldset {...list.group}>
      {list.rows.map((row) => (
        <Text key={row.key} scope={row.scope.at(member)} />
      ))}
      <p {...list.note} data-error={list.error && list.name}>
        {list.error}
      </p>
    </fieldset>
  );
}
