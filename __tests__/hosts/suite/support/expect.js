// Assertions that every host can run.
import { show } from './show.js';

/** Fails unless the two hold the same data. The message quotes them from just before they part. */
export function same(actual, expected, what = 'got') {
  const [got, wanted] = [show(actual), show(expected)];
  if (got === wanted) return;
  let parting = 0;
  while (got[parting] === wanted[parting]) parting++;
  const quote = (text) => text.slice(Math.max(0, parting - 40), parting + 100);
  throw new Error(`${what} ${quote(got)}, expected ${quote(wanted)}`);
}

export function ok(condition, claim) {
  if (!condition) throw new Error(`not so: ${claim}`);
}

/** Fails unless `action` throws or rejects with an error whose `name: message` matches. */
export async function fails(action, pattern) {
  try {
    await action();
  } catch (error) {
    const text = `${error?.name}: ${error?.message}`;
    return ok(pattern.test(text), `"${text}" matches ${pattern}`);
  }
  throw new Error(`nothing was thrown, expected ${pattern}`);
}

/** One probe for each entry of a table. `title` has `%s` for the entry's name. */
export const each = (title, table, probe) =>
  Object.fromEntries(
    Object.entries(table).map(([name, row]) => [title.replace('%s', name), () => probe(row)]),
  );
