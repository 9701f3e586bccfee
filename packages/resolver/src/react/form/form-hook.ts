import type { Resolver, UseFormReturn } from 'react-hook-form';
import type { StoreProps } from '../../store/form-parts.js';
import { FormStore } from '../../store/form-store.js';
import { stores } from '../../store/stores.js';

/** What one `useFluentForm` keeps between renders. `useForm` needs the resolver before there is a form to give it. */
export class FormHook {
  readonly #result = {};
  #current: { control: object; store: FormStore } | undefined;

  readonly resolver: Resolver = (_values, _context, call) => this.#current!.store.resolve(call);

  /** The store of a render's form. It is new only if the `formControl` prop is. */
  storeFor(form: UseFormReturn, props: StoreProps): FormStore {
    const { control } = form;
    if (this.#current?.control !== control) {
      const store = new FormStore(form, props);
      this.#current = { control, store };
      // `<Form>` submits through `control`.
      control.handleSubmit = store.actions.handleSubmit;
    }
    const { store } = this.#current;
    store.setProps(props);
    stores.set(control, store);
    return store;
  }

  /** One object for the life of the form, as `useForm`'s is. */
  result(form: UseFormReturn, extras: object): object {
    return Object.assign(this.#result, form, this.#current!.store.actions, extras);
  }
}
