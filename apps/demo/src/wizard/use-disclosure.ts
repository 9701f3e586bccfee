import { useEffect, useState, type RefObject } from 'react';

/** Whether a menu is open. Escape closes it, and so does a press or a focus outside it. */
export function useDisclosure(menu: RefObject<HTMLElement | null>): [boolean, (isOpen: boolean) => void] {
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    if (!isOpen) return undefined;
    function closeIfOutside({ target }: Event): void {
      if (target instanceof Node && !menu.current?.contains(target)) setOpen(false);
    }
    function closeOnEscape({ key }: KeyboardEvent): void {
      if (key !== 'Escape') return;
      menu.current?.querySelector('button')?.focus();
      setOpen(false);
    }
    document.addEventListener('pointerdown', closeIfOutside);
    document.addEventListener('focusin', closeIfOutside);
    document.addEventListener('keydown', closeOnEscape);
    return () => {
      document.removeEventListener('pointerdown', closeIfOutside);
      document.removeEventListener('focusin', closeIfOutside);
      document.removeEventListener('keydown', closeOnEscape);
    };
  }, [isOpen, menu]);

  return [isOpen, setOpen];
}
