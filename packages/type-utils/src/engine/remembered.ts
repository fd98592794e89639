/** A function of one object, such as a type, that works out each answer once. */
export function remembered<Key extends object, Answer>(
  find: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) answers.set(key, (answer = find(key)));
    return answer as Answer;
  };
}
