import { assertFunction } from '../checks/kinds';
import { assertOptions } from '../checks/options';
import { typeError } from '../errors/errors';
import type { Comparator } from '../order/Comparator';

type CompareOption<T> = Comparator<T> | { readonly compare?: Comparator<T> | undefined };

/** The comparator that a constructor was given, bare or as the option `compare`, or else `natural`. */
export function readComparator<T>(
  caller: string,
  options: CompareOption<T> | undefined,
  natural: Comparator<T>,
): Comparator<T> {
  if (options === undefined) return natural;
  if (typeof options === 'function') return options;
  assertOptions(caller, options, '{ compare }');
  const { compare = natural } = options;
  assertFunction(caller, compare, 'compare');
  return compare;
}

/**
 * Calls a container's comparator, and refuses one such as `(a, b) => a > b`, whose `false` would be taken for a tie.
 * A boolean alone proves nothing: `a < b ? -1 : a > b` gives some, and is right.
 */
export function compareStrictly<T>(caller: string, compare: Comparator<T>, a: T, b: T): number {
  const order = compare(a, b);
  if (typeof order === 'boolean') assertTwoSided(caller, order, compare(b, a));
  return order;
}

function assertTwoSided(caller: string, order: boolean, opposite: unknown): void {
  if (opposite === !order) {
    throw typeError(caller, 'compare must return a number', false, 'write (a, b) => a - b, not a > b');
  }
}
