import { validator, type RuleChain } from '@polyvalid/core';
import type { ReactNode } from 'react';
import { useController, type ControllerRenderProps } from 'react-hook-form';
import { Message, renderForm, type formHooks } from '../harness.js';

interface WidgetForm {
  rule: (chain: RuleChain<unknown, unknown>) => unknown;
  draw: (field: ControllerRenderProps) => ReactNode;
  start?: unknown;
  hook: typeof formHooks.useFluentForm;
}

function Widget({ draw }: Pick<WidgetForm, 'draw'>): ReactNode {
  return (
    <>
      {draw(useController({ name: 'field' }).field)}
      <Message name="field" />
    </>
  );
}

/** Renders a form with one widget, whose value is named `field`. */
export function renderWidget({ rule, draw, start, hook }: WidgetForm): ReturnType<typeof renderForm> {
  const rules = validator<Record<string, unknown>>((v) => rule(v.ruleFor((x) => x.field)));
  return renderForm({ validator: rules, defaultValues: { field: start } }, <Widget draw={draw} />, hook);
}
