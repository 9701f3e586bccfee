'use client';

import { isObject } from '@polyvalid/core/internal';
import * as React from 'react';
import { switchVariant, tagsOf, type Tag, type Union } from '../../binding/switch-variant.js';
import { TagBinding } from '../../binding/tag-binding.js';
import { selectError, selectRules } from '../../store/selectors.js';
import { member } from '../../values/member.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect, useSelector } from '../use-selector.js';
import { ariaOf, disabledProp, partsOf } from './field-state.js';
import { useHydration } from './use-hydration.js';
import type { TagOf, Variant, VariantStarts, VariantSwitch } from './variant-types.js';

/**
 * The variant that a scope holds, told by its member `key`. Testing `tag` narrows `scope`.
 *
 * @example
 * const step = useVariant(scope, 'kind');
 * if (step.tag === 'vehicle') return <VehicleFields scope={step.scope} />;
 */
export function useVariant<T extends object | null | undefined, K extends keyof NonNullable<T> & string>(
  scope: Scope<T>,
  key: K,
): Variant<T, K>;
/**
 * The variant that a scope holds, and ways to switch it. Shared members keep their values, the old variant's are
 * gone, and switching back restores what was typed. `starts` has the default values of each variant, by its tag.
 *
 * @param starts The first values of every variant, by its tag.
 * @example useVariant(scope, 'method', { card: { holder: '', number: '' }, bank: { holder: '', iban: '' } })
 */
export function useVariant<T extends object | null | undefined, K extends keyof NonNullable<T> & string>(
  scope: Scope<T>,
  key: K,
  starts: NoInfer<VariantStarts<NonNullable<T>, K>>,
): Variant<T, K> & VariantSwitch<TagOf<NonNullable<T>, K>>;
export function useVariant(scope: Scope<unknown>, key: string, starts?: object): object {
  const field = opened(scope);
  const tagField = field.at(key);
  const { store, name, path } = field;
  const union = starts && ({ key, starts } as Union);
  const tags = union && tagsOf(union);
  const id = React.useId();

  const state = useSelector(store, path, (form) => {
    const object = form.valueAt(path);
    const held = (member(object, key) ?? form.valueAt(tagField.path) ?? '') as Tag;
    if (!tags) return { tag: held === '' ? undefined : held };
    return {
      tag: tags.find((tag) => `${tag}` === `${held}`),
      error: selectError(form, tagField.path) ?? (name ? selectError(form, path) : undefined),
      isRequired: selectRules(form, isObject(object) ? tagField : field).isRequired,
      tagNode: form.nodeAt(tagField.path),
      isFormDisabled: form.disabled,
    };
  });
  const { tag, error, tagNode } = state;
  const binding = React.useMemo(() => tagNode && new TagBinding(store, tagNode), [store, tagNode]);
  const disabledProps = disabledProp(undefined, state.isFormDisabled);
  const { disabled } = disabledProps;

  const latest = React.useRef(union);
  const switchTo = React.useCallback(
    (to: Tag | undefined) => {
      store.values.collect();
      switchVariant(store, tagNode!.parent!, latest.current!, to);
    },
    [store, tagNode],
  );
  const choose = (text: string): void => switchTo(tags!.find((one) => `${one}` === text));
  useHydration(() => binding?.earlyEdit);
  useCommitEffect(() => {
    latest.current = union;
    binding?.update(`${tag ?? ''}`, choose);
  });
  useCommitEffect(() => binding?.join({ disabled }), [binding, name, disabled]);
  if (!tags || !binding) return { tag, scope };

  const onChange: VariantSwitch<Tag>['select']['onChange'] = ({ target }) => choose(target.value);
  const input = { ...disabledProps, name: tagField.name, onChange, onBlur: binding.onBlur, ref: binding.ref };
  const aria = ariaOf(id, { error, isRequired: !!state.isRequired });
  const { 'aria-required': _, ...radioAria } = aria;
  const ways: VariantSwitch<Tag> = {
    ...partsOf(id),
    tags,
    error,
    switchTo,
    select: { ...input, ...aria, value: `${tag ?? ''}` },
    radio: (one) => ({
      ...input,
      ...radioAria,
      id: `${id}-${encodeURIComponent(one)}`,
      type: 'radio',
      value: `${one}`,
      checked: one === tag,
    }),
  };
  return { tag, scope, ...ways };
}
