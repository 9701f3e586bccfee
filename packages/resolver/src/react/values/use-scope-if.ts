import { opened, type Scope } from '../scope.js';
import { useSelector } from '../use-selector.js';

/**
 * The scope, narrowed, while its value passes a type guard, and otherwise `undefined`. It is for variants that have no
 * tag. The guard sees the value as it was entered, and is not asked about a missing one.
 *
 * @example
 * const car = useScopeIf(scope, (vehicle) => 'doors' in vehicle);
 * return car && <CarFields scope={car} />;
 */
export function useScopeIf<T, Narrowed extends NonNullable<T>>(
  scope: Scope<T>,
  guard: (value: NonNullable<T>) => value is Narrowed,
): Scope<Narrowed> | undefined {
  const { store, path } = opened(scope);
  const passes = useSelector(store, path, (form) => {
    const value = form.valueAt(path) as T;
    return value != null && guard(value);
  });
  return passes ? (scope as unknown as Scope<Narrowed>) : undefined;
}
