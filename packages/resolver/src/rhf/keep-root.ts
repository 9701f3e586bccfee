/**
 * Older versions of react-hook-form delete `errors.root` and then submit if no key is left.
 * This object keeps its `root` until its keys have been counted, and is ordinary from then on.
 */
export function keepRoot<Errors extends object>(errors: Errors): Errors {
  let counted = false;
  return new Proxy(errors, {
    ownKeys(target) {
      counted = true;
      return Reflect.ownKeys(target);
    },
    deleteProperty: (target, key) => (key === 'root' && !counted) || Reflect.deleteProperty(target, key),
  });
}
