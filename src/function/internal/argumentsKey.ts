/** Starts every key that is made from a list of arguments, to keep those apart from lone strings. */
const LIST_MARK = '\0';

const weakIds = new WeakMap<object, number>();
/** For the symbols that a WeakMap refuses: registered ones, and in older engines all. */
const symbolIds = new Map<unknown, number>();
let lastId = 0;

/**
 * One cache key for a list of arguments. A lone argument is its own key, and any other list becomes a string. So all
 * that is kept for a call is its entry in the cache, and a cache that drops entries does bound the memory.
 */
export function argumentsKey(...args: unknown[]): unknown {
  const [first] = args;
  if (args.length === 1 && !(typeof first === 'string' && first[0] === LIST_MARK)) return first;
  return LIST_MARK + args.map(argumentText).join();
}

function argumentText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'symbol' || Object(value) === value ? `#${idOf(value as object)}` : `${value}`;
}

function idOf(value: object): number {
  const known = weakIds.get(value) ?? symbolIds.get(value);
  if (known) return known;
  try {
    weakIds.set(value, ++lastId);
  } catch {
    symbolIds.set(value, lastId);
  }
  return lastId;
}
