import { assertIterable } from '../internal/checks/collections';

/**
 * Puts a separator between every two items.
 *
 * None goes before the first item or after the last. To join lists with a list, use {@link intercalate}. O(n).
 *
 * @param items - The items to separate.
 * @param separator - The value to put between them. It is not copied, and an array is not opened.
 * @returns The items and separators in turn.
 * @keywords insert between, add separators, interpose, breadcrumbs
 * @example
 * intersperse(['Home', 'Docs', 'API'], '>'); // => ['Home', '>', 'Docs', '>', 'API']
 */
export function intersperse<T = any, S = unknown>(items: Iterable<T>, separator: S): (T | S)[] {
  assertIterable('intersperse', items);

  const spaced: (T | S)[] = [];
  for (const item of items) spaced.push(item, separator);
  spaced.pop();
  return spaced;
}
