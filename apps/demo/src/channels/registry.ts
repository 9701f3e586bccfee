import { polymorphic, validator, type Validator } from '@polyvalid/core';
import type { ReactNode } from 'react';
import type { FieldsProps } from '../fields/field-name.ts';
import type { Language } from '../language/languages.ts';

/** What every channel has. A provider extends it. */
export interface Channel {
  provider: string;
  label: string;
}

export interface Provider<C extends Channel> {
  blank: C;
  validator: Validator<C>;
  Fields: (props: FieldsProps<C>) => ReactNode;
  /** The provider's title, and its fields' names. */
  names: Record<Language, { title: string } & Record<Exclude<keyof C, keyof Channel>, string>>;
  /** The fields that are never saved. */
  secrets?: (keyof C & string)[];
}

/** A provider as the rest of the app sees it, with no knowledge of its own fields. */
interface KnownProvider {
  blank: Channel;
  Fields: (props: { at: (key: string) => string }) => ReactNode;
  names: Record<Language, { title: string }>;
  secrets?: string[];
}

export const providers: KnownProvider[] = [];

// The base rules run for every provider. An unknown provider fails.
export const channelValidator = polymorphic<Channel>().base(
  validator((v) =>
    v
      .ruleFor((x) => x.label)
      .notEmpty()
      .maximumLength(30),
  ),
);

export function registerProvider<C extends Channel>(provider: Provider<C>): void {
  channelValidator.case('provider', provider.blank.provider, provider.validator);
  providers.push(provider);
}
