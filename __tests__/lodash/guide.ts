import _ from 'lodash';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';
import * as library from '../../src';
import { codeSpans, rowsUnder } from '../support/guideTables.js';

export const rows = readLodashTable();

/** The export that the guide links first for a function of lodash. */
export const counterpartOf = (lodashName) =>
  _.get(library, rows.find(({ names }) => names.includes(lodashName)).ids[0]);

/** Spreads a table whose first column holds several names into one row for each name. */
export const byName = (table) =>
  table.flatMap(([names, ...rest]) => names.split(' ').map((name) => [name, ...rest]));

/**
 * The rows of "Differences that do not throw". `call` is the first cell up to its "also", `names` has the functions
 * that the cell calls or names, and the other three are cells.
 */
export const silentRows = rowsUnder('docs/coming-from-lodash.md', 'Differences that do not throw').map(
  ([first, theirs, ours, , remedy]) => {
    const [call, also = ''] = first.split('; also ');
    const names = [...call.match(/\w+/g), ...codeSpans(also)].filter((name) => Object.hasOwn(library, name));
    return { call, names, theirs, ours, remedy };
  },
);
