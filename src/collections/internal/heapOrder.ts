// The default order, as a Heap needs it. A heap compares few of its pairs, so it may well take two items that have no
// order between them, such as `[priority, object]` pairs that tie, and find out only later.
import { typeError } from '../../internal/errors/errors';
import { compare } from '../../sort/compare';

/** For changes. Its error names the option that a Heap has. */
export function compareOrAdvise(a: unknown, b: unknown): number {
  try {
    return compare(a, b);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const advice = 'pass compare, as in new Heap(items, { compare: (a, b) => a[0] - b[0] })';
    throw typeError('Heap', 'items must have a default order, even where they tie', a, advice);
  }
}

/** For loops, so that the contents can always be read. */
export function compareOrTie(a: unknown, b: unknown): number {
  try {
    return compare(a, b);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return 0;
  }
}

/** Any other error comes from an item's own `valueOf`. */
function isRefusal(error: unknown): boolean {
  return error instanceof TypeError && error.message.startsWith('compare: ');
}
