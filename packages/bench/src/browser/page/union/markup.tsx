import type { ComponentType, ReactNode } from 'react';
import { LIST_ACTIONS, type ListButtons, type Order } from '../../union/scene.js';

/** What a contender's form is given. */
export interface UnionProps {
  defaultValues: Order;
  onValid: (order: Order) => void;
}

/** One way to build the form. A row is an `<li>` with its tag as `data-kind`, and two inputs, each with a `<span>`. */
export interface UnionContender {
  title: string;
  Form: ComponentType<UnionProps>;
}

interface MarkupProps {
  onSubmit: () => unknown;
  buttons: ListButtons;
  children: ReactNode;
}

/** The buttons, and the list around the rows. */
export function UnionMarkup({ onSubmit, buttons, children }: MarkupProps): ReactNode {
  return (
    <form onSubmit={onSubmit}>
      <header>
        <button id="submit">submit</button>
        {LIST_ACTIONS.map((action) => (
          <button key={action} id={action} type="button" onClick={buttons[action]}>
            {action}
          </button>
        ))}
      </header>
      <ol>{children}</ol>
    </form>
  );
}
