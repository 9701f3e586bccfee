import { validator } from '@polyvalid/core';
import { useFluentForm } from '@polyvalid/react-hook-form';
import { act, render } from '@testing-library/react';
import { vi } from 'vitest';

/** Renders a form around a component that is given the scope of `field`. `sent` collects that field's submits. */
export function open(Component, rules, { value, ...props } = {}) {
  const sent = [];
  const onRender = vi.fn();
  const formRules = validator((v) => rules(v.ruleFor('field'), v));
  function Form() {
    const form = useFluentForm({ validator: formRules, defaultValues: { field: value }, debounceMs: 0 });
    onRender(form);
    return (
      <form onSubmit={form.handleSubmit(({ field }) => sent.push(field))}>
        <Component scope={form.scope.at('field')} {...props} />
        <button>Send</button>
      </form>
    );
  }
  render(<Form />);
  return { sent, load: (field) => act(async () => onRender.mock.lastCall[0].reset({ field })) };
}
