import { useField, useList, useVariant, type Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { FieldMessage } from '../fields/field-message.tsx';
import { focusListControl, listControlProps } from '../fields/list-control.ts';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { providers } from './all-providers.ts';
import type { Channel } from './registry.ts';

/** The nested polymorphic list. */
export function ChannelList({ scope }: { scope: Scope<Channel[]> }): ReactNode {
  const { language, channels: text } = useText();
  const list = useList(scope);
  // react-hook-form drops the errors of a step with no registered field, which this one is while its list is empty.
  useField(scope);

  function remove(index: number): void {
    // The pressed button is about to go, and focus must not fall back to the top of the page.
    focusListControl(list.name);
    list.remove(index);
  }

  return (
    <div className="channels">
      {list.rows.map((row, index) => (
        <ChannelRow key={row.key} scope={row.scope} position={index + 1} onRemove={() => remove(index)} />
      ))}
      <fieldset className="add-channel">
        <legend>{text.add}</legend>
        {providers.map(({ blank, names }) => (
          <button
            key={blank.provider}
            type="button"
            className="button"
            onClick={() => list.append(blank, { focusName: scope.at(list.rows.length).at('label').name })}
            {...listControlProps(list)}
          >
            <Icon name="plus" />
            {names[language].title}
          </button>
        ))}
      </fieldset>
      <FieldMessage field={list} />
    </div>
  );
}

interface ChannelRowProps {
  scope: Scope<Channel>;
  position: number;
  onRemove: () => void;
}

/** Its fields come from its provider. */
function ChannelRow({ scope, position, onRemove }: ChannelRowProps): ReactNode {
  const { language, channels: text } = useText();
  const { tag } = useVariant(scope, 'provider');
  const provider = providers.find(({ blank }) => blank.provider === tag);
  if (!provider) return null;
  const title = `${position}. ${provider.names[language].title}`;
  return (
    <fieldset className="channel">
      <legend>{title}</legend>
      <button type="button" className="icon-button" aria-label={text.remove(title)} onClick={onRemove}>
        <Icon name="trash" />
      </button>
      <div className="fields">
        <TextField scope={scope.at('label')} />
        <provider.Fields scope={scope} />
      </div>
    </fieldset>
  );
}
