'use client';

import * as React from 'react';
import { isObject, member, memberAt } from '../../values/member.js';
import { ariaOf, errorOf, partsOf } from './field-state.js';
import { opened, type FormScope, type Scope } from '../scope.js';
import { switchVariant, tagsOf, type Union } from '../../store/switch-variant.js';
import { useFormAnswer } from './use-form-answer.js';
import type { Tag, TagOf, Variant, VariantStarts, VariantSwitch } from './variant-types.js';

interface TagField {
  ref: (element: { focus(): void } | null) => void;
  onBlur: () => void;
}

/** Under `shouldUnregister`, a default enters the values only as its fields register. */
function hasDefault({ store: { control }, path }: FormScope): boolean {
  return !!control.options.shouldUnregister && isObject(memberAt(control.defaultValues, path));
}

/**
 * Registers a tag, so that a failed submit can focus its input. It registers a stand-in for the element, because
 * react-hook-form would read the element's text back, and a tag may be a number or a boolean.
 */
function useTagField({ store, name, path }: FormScope, isWanted: boolean, resets: number): TagField {
  const element = React.useRef<{ focus(): void } | null>(null);
  const onBlur = React.useRef<() => void>(undefined);
  React.useEffect(() => {
    if (!isWanted) return undefined;
    const field = store.form.register(name);
    field.ref({ type: 'select-one', focus: () => element.current?.focus() });
    onBlur.current = () =>
      void field.onBlur({ type: 'blur', target: { name, value: memberAt(store.control.values, path) } });
    return () => {
      onBlur.current = undefined;
      // A stand-in never counts as on the page, so `shouldUnregister` would drop the tag of a row that only moved.
      if (!store.control.options.shouldUnregister) field.ref(null);
    };
  }, [store, name, path, isWanted, resets]);
  return React.useMemo(
    () => ({ ref: (found) => void (element.current = found), onBlur: () => onBlur.current?.() }),
    [],
  );
}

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
 * gone, and switching back restores what was typed.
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
  const place = opened(scope);
  const tagScope = place.at(key);
  const { store } = place;
  const union = starts && ({ key, starts } as Union);
  const tags = union && tagsOf(union);
  const id = React.useId();

  const state = useFormAnswer(store, 'everything', () => {
    const object = memberAt(store.control.valuesToRender, place.path);
    const held = (member(object, key) ?? '') as Tag;
    if (!tags) return { tag: held === '' ? undefined : held };
    return {
      tag: tags.find((tag) => `${tag}` === `${held}`),
      error: errorOf(tagScope) ?? (place.name ? errorOf(place) : undefined),
      isRequired: store.isRequired(isObject(object) ? tagScope.name : place.name),
      // Registering a member would make up an object that is optional.
      hasTagField: isObject(object) || hasDefault(place),
      resets: store.resets,
    };
  });
  const { tag, error } = state;
  const { ref, onBlur } = useTagField(tagScope, !!state.hasTagField, state.resets ?? 0);

  const latest = React.useRef(union);
  React.useEffect(() => void (latest.current = union));
  const switchTo = React.useCallback(
    (to: Tag | undefined) => switchVariant(place, latest.current!, to),
    [place],
  );
  if (!tags) return { tag, scope };

  const onChange: VariantSwitch<Tag>['select']['onChange'] = ({ target }) =>
    switchTo(tags.find((one) => `${one}` === target.value));
  const input = { name: tagScope.name, onChange, onBlur };
  const aria = ariaOf(id, { error, isRequired: !!state.isRequired });
  const { 'aria-required': _, ...radioAria } = aria;
  const ways: VariantSwitch<Tag> = {
    ...partsOf(id),
    tags,
    error,
    switchTo,
    select: { ...input, ...aria, ref, value: `${tag ?? ''}` },
    radio: (one) => ({
      ...input,
      ...radioAria,
      id: `${id}-${encodeURIComponent(one)}`,
      type: 'radio',
      value: `${one}`,
      checked: one === tag,
      ref: one === (tag ?? tags[0]) ? ref : undefined,
    }),
  };
  return { tag, scope, ...ways };
}
