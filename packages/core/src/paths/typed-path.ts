type Leaf = string | number | boolean | bigint | symbol | null | undefined | Date;

type KeysOf<T> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? `${number}`
      : `${keyof T & (string | number)}`;

type Member<T, K extends string> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? Item
    : K extends keyof T
      ? T[K]
      : K extends `${infer N extends keyof T & number}`
        ? T[N]
        : undefined;

/** `P` if it is a path in `T`, or else the paths that could be meant where it goes wrong. */
type Nearest<T, P extends string, Done extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? Head extends KeysOf<T>
    ? Nearest<Member<T, Head>, Rest, `${Done}${Head}.`>
    : `${Done}${KeysOf<T>}`
  : `${Done}${KeysOf<T>}`;

/**
 * A dotted path into `T`, through any variant of a union. Only the path that was written is followed, so large
 * and recursive types cost nothing extra. A plain `string` is accepted unchecked.
 */
export type TypedPath<T, P extends string> = string extends P
  ? P
  : P extends '' | Nearest<T, P>
    ? P
    : Nearest<T, P>;

/** The type found at a dotted path. */
export type ValueAt<T, P extends string> = string extends P
  ? unknown
  : P extends ''
    ? T
    : P extends `${infer Head}.${infer Rest}`
      ? ValueAt<Member<T, Head>, Rest>
      : Member<T, P>;
