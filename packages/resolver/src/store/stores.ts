import type { FormStore } from './form-store.js';

/** Each `useFluentForm`'s store by its `control`, which is all that `FormProvider` can be relied on to pass down. */
export const stores = new WeakMap<object, FormStore>();
