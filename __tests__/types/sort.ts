import { sortBy } from 'sheaves';
import { expectType } from './expectType.js';

type Row = { name: string; age: number };
declare const rows: readonly Row[];

expectType(sortBy(rows, ['age', (row) => row.name.length])).toBe<Row[]>();
// @ts-expect-error: rows have no such property
sortBy(rows, 'height');
