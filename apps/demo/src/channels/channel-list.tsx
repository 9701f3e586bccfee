import { useRef, type ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { fieldsUnder } from '../fields/field-name.ts';
import { ListMessage, listControlProps } from '../fields/list-message.tsx';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { providers } from './all-providers.ts';
import type { Channel } from './registry.ts';

/** The nested polymorphic list. Each row's fields come from its provider. */
export function ChannelList({ name }: { name: string }): ReactNode {
  const { language, channels: text } = useText();
  const { fields: rows, append, remove } = useFieldArray<Record<string, Channel[]>>({ name });
  const addButtons = useRef<HTMLFieldSetElement>(null);

  function removeRow(index: number): void {
    // The pressed button is about to go, and focus must not fall back to the top of the page.
    addButtons.current?.querySelector('button')?.focus();
    remove(index);
  }

  return (
    <div className="channels">
      {rows.map((row, index) => {
        const provider = providers.find(({ blank }) => blank.provider === row.provider);
        if (!provider) return null;
        const title = `${index + 1}. ${provider.names[language].title}`;
        const at = fieldsUnder(`${name}.${index}`);
        return (
          <fieldset key={row.id} className="channel">
            <legend>{title}</legend>
            <button
              type="button"
              className="icon-button"
              aria-label={text.remove(title)}
              onClick={() => removeRow(index)}
            >
              <Icon name="trash" />
            </button>
            <div className="fields">
              <TextField name={at('label')} />
              <provider.Fields at={at} />
            </div>
          </fieldset>
        );
      })}
      <fieldset ref={addButtons} className="add-channel">
        <legend>{text.add}</legend>
        {providers.map(({ blank, names }) => (
          <button
            key={blank.provider}
            type="button"
            className="button"
            onClick={() => append({ ...blank }, { focusName: `${name}.${rows.length}.label` })}
            {...listControlProps(name)}
          >
            <Icon name="plus" />
            {names[language].title}
          </button>
        ))}
      </fieldset>
      <ListMessage name={name} />
    </div>
  );
}
