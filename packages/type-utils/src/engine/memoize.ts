interface Store<Key, Answer> {
  get(key: Key): Answer | undefined;
  has(key: Key): boolean;
  set(key: Key, answer: Answer): unknown;
}

/**
 * Memoizes a function of one object, such as a type, for as long as that object lives.
 *
 * @example
 * const namesOf = memoize((type: Type) => type.properties.map(({ name }) => name));
 */
export function memoize<Key extends object, Answer>(
  find: (key: Key) => Answer,
): (key: Key) => Answer {
  return memoizeIn(new WeakMap<Key, Answer>(), find);
}

/** The same, but faster, for keys that are no objects or that outlive the function. */
export function memoizeInMap<Key, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  return memoizeIn(new Map<Key, Answer>(), find);
}

function memoizeIn<Key, Answer>(
  answers: Store<Key, Answer>,
  find: (key: Key) => Answer,
): (key: Key) => Answer {
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) answers.set(key, (answer = find(key)));
    return answer as Answer;
  };
}

/** Memoizes a function of nothing. */
export function once<Value>(make: () => Value): () => Value {
  let made: { readonly value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
