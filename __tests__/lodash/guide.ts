import _ from 'lodash';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';
import * as library from '../../src';

export const rows = readLodashTable();

/** The export that the guide links first for a function of lodash. */
export const counterpartOf = (lodashName) =>
  _.get(library, rows.find(({ names }) => names.includes(lodashName)).ids[0]);

/** Spreads a table whose first column holds several names into one row for each name. */
export const byName = (table) =>
  table.flatMap(([names, ...rest]) => names.split(' ').map((name) => [name, ...rest]));
