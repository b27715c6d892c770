import { assertIterable } from '../internal/checks/collections';
import { fastUnzip } from './fast/unzip';

/**
 * Turns rows into columns.
 *
 * It undoes {@link zip}.
 * There are as many columns as the longest row has items, and shorter rows are padded with `undefined`. No rows
 * give no columns, whatever their type says, so use defaults when you destructure. O(n) in the size of the result.
 *
 * @param rows - The rows, each of them iterable.
 * @returns One array per column.
 * @keywords transpose, rows to columns, split pairs, zip star
 * @example
 * unzip([['a', 1], ['b', 2]]); // => [['a', 'b'], [1, 2]]
 * unzip([[1], [2, 3]]); // => [[1, 2], [undefined, 3]]
 * const [names = [], ages = []] = unzip([]);
 * [names, ages]; // => [[], []]
 */
export function unzip<Row extends readonly unknown[] | [] = any>(
  rows: Iterable<Row>,
): number extends Row['length'] ? (Row[number] | undefined)[][] : { -readonly [K in keyof Row]: Row[K][] };
export function unzip<T = any>(rows: Iterable<Iterable<T>>): (T | undefined)[][];
export function unzip(rows: Iterable<Iterable<unknown>>): unknown[][] {
  assertIterable('unzip', rows, 'rows');
  if (Array.isArray(rows)) return fastUnzip(rows);

  const table: unknown[][] = [];
  for (const row of rows) {
    assertIterable('unzip', row, 'each row');
    table.push([...row]);
  }
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  return Array.from({ length: width }, (_, column) => table.map((row) => row[column]));
}
