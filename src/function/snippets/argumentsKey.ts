const argumentIds = new Map<unknown, number>();

/** A lone argument is its own key. A list becomes a string that starts with a NUL, so that none passes for the other. */
export function argumentsKey(...args: unknown[]): unknown {
  const [first] = args;
  if (args.length === 1 && !(typeof first === 'string' && first.startsWith('\0'))) return first;
  for (const arg of args) {
    if (!argumentIds.has(arg)) argumentIds.set(arg, argumentIds.size);
  }
  return `\0${args.map((arg) => argumentIds.get(arg)).join()}`;
}
