import { polymorphic, validator, type Validator } from '@polyvalid/core';
import type { Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import * as s from 'valibot';
import type { Language } from '../language/languages.ts';

/** What every channel has. A provider extends it. */
export interface Channel {
  provider: string;
  label: string;
}

export interface Provider<C extends Channel> {
  shape: s.GenericSchema<C>;
  blank: C;
  validator: Validator<C>;
  Fields: (props: { scope: Scope<C> }) => ReactNode;
  /** The provider's title, and its fields' names. */
  names: Record<Language, { title: string } & Record<Exclude<keyof C, keyof Channel>, string>>;
  /** The fields that are never saved. */
  secrets?: (keyof C & string)[];
}

/** A provider as the rest of the app sees it, with no knowledge of its own fields. */
interface KnownProvider {
  shape: s.GenericSchema<Channel>;
  blank: Channel;
  // A method, because only a method's parameter may be narrower than declared. It gets only its own provider's rows.
  Fields(this: void, props: { scope: Scope<Channel> }): ReactNode;
  names: Record<Language, { title: string }>;
  secrets?: string[];
}

export const providers: KnownProvider[] = [];

export const channelShape = s.lazy(() => s.union(providers.map(({ shape }) => shape)));

// The base rules run for every provider. An unknown provider fails.
export const channelValidator = polymorphic<Channel>().base(
  validator((v) =>
    v
      .ruleFor((x) => x.label)
      .trim()
      .notEmpty()
      .maximumLength(30),
  ),
);

export function registerProvider<C extends Channel>(provider: Provider<C>): void {
  channelValidator.case('provider', provider.blank.provider, provider.validator);
  providers.push(provider);
}
