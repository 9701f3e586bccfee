import { useId, useRef, type ComponentProps, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import type { StepKind } from '../steps/step.ts';
import { useDisclosure } from './use-disclosure.ts';

interface KindMenuProps extends ComponentProps<'button'> {
  kinds: readonly StepKind[];
  onChoose: (kind: StepKind) => void;
}

/** Buttons and not a `<select>`, where an arrow key would already change the step. */
export function KindMenu({ kinds, onChoose, ...button }: KindMenuProps): ReactNode {
  const { pages } = useText();
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useDisclosure(menu);

  function choose(kind: StepKind): void {
    setOpen(false);
    onChoose(kind);
  }

  return (
    <div ref={menu} className="menu">
      <button
        type="button"
        className="button small"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
        {...button}
      />
      <ul id={id} hidden={!isOpen}>
        {kinds.map((kind) => (
          <li key={kind}>
            <button type="button" onClick={() => choose(kind)}>
              {pages[kind].title}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
