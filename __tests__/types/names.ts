// Every way to call a function that takes a property name, or a guard, in place of a plain callback.
import {
  chunkBy,
  filter,
  flow,
  groupBy,
  identity,
  innerJoin,
  isString,
  map,
  maps,
  matches,
  memoize,
  partition,
  property,
} from 'sheaves';
import { expectType } from './expectType.js';

type Kind = 'oat' | 'rye';
export interface Row {
  id: number;
  kind: Kind;
  at: Date;
  address: { town: string };
}
type Oat = Row & { kind: 'oat' };
declare const rows: Row[];
declare const anything: any;
declare const pairs: [number, Kind][];
declare const isOat: (row: Row) => row is Oat;
const id = (row: Row) => row.id;

// Inferred.
expectType(chunkBy(rows, 'address.town')).toBe<Row[][]>();
expectType(chunkBy(rows, (row) => row.id)).toBe<Row[][]>();
expectType(chunkBy([[1, 2]], 0)).toBe<number[][][]>();
expectType(map(rows, 'address.town')).toBe<string[]>();
expectType(map(rows, 'kind')).toBe<Kind[]>();
expectType(map(rows, id)).toBe<number[]>();
expectType(map(rows, () => 'id')).toBe<string[]>();
expectType(map(pairs, 1)).toBe<Kind[]>();
expectType(map([new Map<string, Date>()], 'at')).toBe<(Date | undefined)[]>();
expectType(groupBy(rows, 'kind').oat).toBe<Row[] | undefined>();
expectType(groupBy(rows, 'address.town')).toBe<Record<string, Row[]>>();
expectType(groupBy(rows, (row) => row.id > 1).true).toBe<Row[] | undefined>();
expectType(maps.groupBy(rows, 'at')).toBe<Map<Date, Row[]>>();

// Explicit type arguments, of each length.
expectType(chunkBy<Row>(rows, 'id')).toBe<Row[][]>();
expectType(chunkBy<Row>(rows, (row) => row.id)).toBe<Row[][]>();
expectType(chunkBy<Row, 'address.town'>(rows, 'address.town')).toBe<Row[][]>();
expectType(map<Row>(rows, 'id')).toBe<Row[keyof Row][]>();
expectType(map<Row, 'id'>(rows, 'id')).toBe<number[]>();
expectType(map<Row, 'id'>(rows, (): 'id' => 'id')).toBe<'id'[]>();
expectType(map<Row, Row>(rows, (row) => row)).toBe<Row[]>();
expectType(map<Row, Date>(rows, anything)).toBe<Date[]>();
expectType(groupBy<Row, 'kind'>(rows, 'kind').oat).toBe<Row[] | undefined>();
expectType(groupBy<Row, Kind>(rows, (row) => row.kind).oat).toBe<Row[] | undefined>();
expectType(groupBy<Row, boolean>(rows, isOat).true).toBe<Row[] | undefined>();
expectType(filter<Row>(rows, isOat)).toBe<Row[]>();
expectType(filter<Row, Oat>(rows, isOat)).toBe<Oat[]>();
expectType(filter<Kind | 1, string, unknown>(['oat', 1], isString)).toBe<Kind[]>();
expectType(partition<Row>(rows, isOat)[1]).toBe<Row[]>();

// Instantiated, passed whole, and implemented.
export const mapRows = map<Row, Row>;
expectType(mapRows(rows, (row) => row)).toBe<Row[]>();
export const byDate = maps.groupBy<Row, Date>;
expectType(byDate(rows, (row) => row.at)).toBe<Map<Date, Row[]>>();
expectType(flow(map<Row, number>)(rows, id)).toBe<number[]>();
expectType(flow(groupBy<Row, Kind>)(rows, (row) => row.kind).oat).toBe<Row[] | undefined>();
expectType(flow(map)(rows, () => 1)).toBe<unknown[]>();
expectType(flow(groupBy)(rows, () => 'a').a).toBe<unknown[]>();
expectType(flow(chunkBy)(rows, id)).toBe<Row[][]>();
expectType(flow(chunkBy)(rows, 'id')).toBe<Row[][]>();
expectType(memoize(chunkBy<Row>)(rows, id)).toBe<Row[][]>();
export const ownChunkBy: typeof chunkBy = (items, key) => chunkBy(items, key);
export const narrower: (items: Row[], getKey: (row: Row) => number) => Row[][] = chunkBy;

// Data typed `any`.
expectType(chunkBy(anything, (item) => item.n)).toBe<any[][]>();
expectType(chunkBy(anything, 'n')).toBe<any[][]>();
expectType(chunkBy(anything, id)).toBe<Row[][]>();
expectType(map(anything, (item) => item.n)).toBe<any[]>();
expectType(map(anything, 'a.b')).toBe<any[]>();
expectType(groupBy(anything, (item) => String(item.n))).toBe<Record<string, any[]>>();
expectType(groupBy(anything, 'n').some).toBe<any[]>();
expectType(filter(anything, (item) => item.n)).toBe<any[]>();
expectType(filter(anything, isString)).toBe<string[]>();
expectType(partition(anything, isString)[0]).toBe<string[]>();
expectType(partition(anything, (item) => item.n)[1]).toBe<any[]>();

// A test typed `any`, as one from an untyped module is.
expectType(filter(rows, anything)).toBe<Row[]>();
expectType(filter<Row>(rows, anything)).toBe<Row[]>();
expectType(partition(rows, anything)[0]).toBe<Row[]>();
expectType(partition<Row>(rows, anything)[1]).toBe<Row[]>();
innerJoin<Row, Row, any>(rows, rows, anything, (row) => row.id);

// Generic wrappers, whose declarations are emitted.
export const runs = <T extends { n: number }>(items: T[]): T[][] => chunkBy(items, 'n');
export const numbers = <T extends { n: number }>(items: T[]): number[] => map(items, 'n');
export const byNumber = <T extends { n: number }>(items: T[]) => groupBy(items, 'n');
export const runsBy = <T, K extends keyof T>(items: T[], key: K) => chunkBy(items, key);
export const pluck = <T, K extends keyof T>(items: T[], key: K) => map(items, key);
export const mapped = <T, R>(items: T[], fn: (item: T) => R): R[] => map<T, R>(items, fn);
export const grouped = <T, K extends keyof T>(items: T[], key: K) => groupBy(items, key);
export const groupOf = <T, K extends string>(items: T[], fn: (item: T) => K, key: K) =>
  groupBy(items, fn)[key];
export const either = (key: 'kind' | ((row: Row) => Kind)) => groupBy(rows, key).oat;

// @ts-expect-error: a Row has no such path
chunkBy(rows, 'address.twon');
// @ts-expect-error: a Row has no such path
map(rows, 'address.twon');
// @ts-expect-error: a Row has no such path
groupBy(rows, 'address.twon');
// @ts-expect-error: a list of names is no name
map(rows, ['id']);

// A callback that is generic, or is made by a generic function, still gets the item's type.
expectType(chunkBy(rows, identity)).toBe<Row[][]>();
chunkBy(
  rows,
  memoize((row) => row.id),
);
chunkBy(
  rows,
  flow((row) => row.id, String),
);
chunkBy(rows, property('address.town'));
chunkBy(rows, matches({ kind: 'oat' }));
innerJoin(rows, rows, identity, identity);
innerJoin(rows, rows, id, (row) => row.id);
innerJoin(
  rows,
  rows,
  property('id'),
  memoize((row) => row.id),
);
innerJoin(
  rows,
  rows,
  memoize((row) => row.id),
  'id',
);
