/** The props of a variant's fields. `at` turns one of its keys into a form field's name, and a typo does not compile. */
export interface FieldsProps<Variant> {
  at: (key: keyof Variant & string) => string;
}

export function fieldsUnder(parent: string): (key: string) => string {
  return (key) => `${parent}.${key}`;
}

/** `steps.1.model` gives `model`. */
export function keyOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function messageId(name: string): string {
  return `${name}-message`;
}
