import { asArray } from '../internal/iteration/asArray';

/**
 * Turns rows into columns, which undoes {@link zip}.
 *
 * There are as many columns as the longest row has items, and shorter rows are padded with `undefined`. No rows
 * give no columns, whatever their type says, so use defaults when you destructure. O(n) in the size of the result.
 *
 * @param rows - The rows, each of them iterable.
 * @returns One array per column.
 * @example
 * unzip([['a', 1], ['b', 2]]); // => [['a', 'b'], [1, 2]]
 * unzip([[1], [2, 3]]); // => [[1, 2], [undefined, 3]]
 * const [names = [], ages = []] = unzip([]);
 * [names, ages]; // => [[], []]
 */
export function unzip<Row extends readonly unknown[] | []>(
  rows: Iterable<Row>,
): number extends Row['length'] ? (Row[number] | undefined)[][] : { -readonly [K in keyof Row]: Row[K][] };
export function unzip<T>(rows: Iterable<Iterable<T>>): (T | undefined)[][];
export function unzip(rows: Iterable<Iterable<unknown>>): unknown[][] {
  const table = asArray('unzip', rows);
  const columns: unknown[][] = [];
  for (let index = 0; index < table.length; index++) {
    const row = asArray('unzip', table[index]);
    while (columns.length < row.length) columns.push(Array(table.length).fill(undefined, 0, index));
    for (let column = 0; column < columns.length; column++) columns[column][index] = row[column];
  }
  return columns;
}
