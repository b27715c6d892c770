// The functions over properties, paths and groups, as an application uses them.
import {
  compositeKey,
  countBy,
  Deque,
  entries,
  filter,
  flattenObject,
  get,
  groupBy,
  has,
  innerJoin,
  isNil,
  isString,
  keyBy,
  leftJoin,
  mapValues,
  omit,
  omitBy,
  parseJson,
  partitionBy,
  pick,
  pickBy,
  property,
  removeIn,
  setIn,
  setInPlace,
  size,
  sortKeys,
  unflattenObject,
  unsetInPlace,
  updateIn,
  values,
  withDefaults,
  type ImmutableList,
  type OrderedJson,
} from 'sheaves';
import { expectType } from './expectType.js';

type Status = 'open' | 'paid';
interface Order {
  id: number;
  status: Status;
  paid: boolean;
  coupon?: 'spring' | 'fall';
  buyer: { id: number; name: string };
}
declare const orders: Order[];
declare const order: Order;
declare const text: string;

// A group that is there has items.
export const byStatus = groupBy(orders, (o) => o.status);
export const lengths = mapValues(byStatus, (group) => group.length);
expectType(lengths.open).toBe<number | undefined>();
expectType(values(lengths)).toBe<number[]>();
expectType(values(byStatus)).toBe<Order[][]>();
expectType(entries(countBy(orders, 'status'))).toBe<[key: Status, value: number][]>();
expectType(values(keyBy(orders, 'status'))).toBe<Order[]>();
expectType(values(sortKeys(pickBy(byStatus, (group) => group.length > 1)))).toBe<Order[][]>();
expectType(values(omit(byStatus, 'open'))).toBe<Order[][]>();
expectType(values(mapValues(byStatus, (group) => group.at(1)))).toBe<(Order | undefined)[]>();
expectType(values({} as Partial<Record<Status, number>>)).toBe<(number | undefined)[]>();
// The brand changes nothing else.
expectType(text as keyof typeof byStatus).toBe<Status>();
expectType(Object.values(byStatus)).toBe<Order[][]>();
export const declared: Partial<Record<Status, Order[]>> = byStatus;
export const empty: typeof byStatus = {};
export const indexed: Record<string, Order[] | undefined> = byStatus;
export const generic = <T, K extends string>(items: T[], getKey: (item: T) => K): Partial<Record<K, T[]>> =>
  groupBy(items, getKey);
export const sizes = <T>(items: T[], getKey: (item: T) => Status) =>
  mapValues(groupBy(items, getKey), (group) => group.length);
export const valuesOf = <V>(record: Record<string, V>): V[] => values(record);
export const doubled = <V>(record: Record<string, V>): Record<string, V[]> =>
  mapValues(record, (value) => [value, value]);

expectType(groupBy(orders, (o) => o.paid).true).toBe<Order[] | undefined>();
expectType(countBy(orders, 'paid').false).toBe<number | undefined>();
expectType(text as keyof ReturnType<typeof byCoupon>).toBe<'spring' | 'fall' | 'undefined'>();
export const byCoupon = () => groupBy(orders, (o) => o.coupon);
expectType(keyBy(orders, 'buyer.name')).toBe<Record<string, Order>>();
expectType(groupBy<Order, Status>(orders, (o) => o.status).open).toBe<Order[] | undefined>();
expectType(groupBy(orders, (o) => compositeKey(o.status, o.coupon))).toBe<Record<string, Order[]>>();
expectType(partitionBy(orders, 'buyer.id')).toBe<Order[][]>();
// @ts-expect-error: an Order has no such property
countBy(orders, 'state');

declare const buyers: { id: number }[];
expectType(innerJoin(orders, buyers, 'buyer.id', 'id')[0][1]).toBe<{ id: number }>();
expectType(leftJoin(orders, buyers, (o) => o.buyer.id, 'id')[0][1]).toBe<{ id: number } | undefined>();
expectType(leftJoin(orders, buyers, 'id', (buyer) => buyer.id)[0][0]).toBe<Order>();
// @ts-expect-error: a buyer has no such property
innerJoin(orders, buyers, 'id', 'order');

expectType(mapValues({ first: order }, 'buyer.name')).toBe<{ first: string }>();
// @ts-expect-error: an Order has no such property
mapValues({ first: order }, 'state');

expectType(omitBy({ x: 1, y: 2 }, (value) => value > 1)).toBe<Partial<{ x: number; y: number }>>();
declare const byId: Record<number, Order>;
expectType(pickBy(byId, (o) => o.paid)).toBe<Record<number, Order>>();
expectType(omitBy(byId, (o) => o.paid)).toBe<Record<number, Order>>();
expectType(omitBy({} as Record<number, Order | null>, isNil)[1]).toBe<Order>();
expectType(pickBy({} as Record<string, Status | null>, isString)).toBe<Record<string, Status>>();
expectType(pickBy(order, isString).status).toBe<Status | undefined>();
export const kept = <T extends object>(object: T): Partial<T> => pickBy(object, Boolean);

expectType(pick(order, 'id', 'paid')).toBe<Pick<Order, 'id' | 'paid'>>();
expectType(omit(order, ['id'], 'paid')).toBe<Omit<Order, 'id' | 'paid'>>();
// @ts-expect-error: an Order has no such key
omit(order, 'id', 'state');
declare const row: { id: number; w: number; [column: string]: unknown };
expectType(omit(row, ['w']).id).toBe<number>();
expectType(omit(row, 'w').w).toBe<unknown>();
expectType(omit(byId, [order.id])[1]).toBe<Order>();
expectType(omit({} as Record<string, number>, [text]).other).toBe<number>();
declare const event: { type: 'click'; x: number } | { type: 'key'; code: string };
const rest = omit(event, ['x']);
if (rest.type === 'key') expectType(rest.code).toBe<string>();
const picked = pick(event, 'type', 'x');
if (picked.type === 'click') expectType(picked.x).toBe<number>();
export const withoutId = <T extends { id: number }>(item: T): Omit<T, 'id'> => omit(item, ['id']);
export const only = <T extends object, K extends keyof T>(item: T, keys: K[]): Pick<T, K> => pick(item, keys);

const document = parseJson(text);
expectType(setIn(document, 'pages.403', 'private')).toBe<OrderedJson>();
expectType(updateIn(document, 'visits', (old) => [old ?? null])).toBe<OrderedJson>();
expectType(removeIn(document, 'pages')).toBe<OrderedJson>();
expectType(unsetInPlace(setInPlace(document, 'a', 1), 'a')).toBe<OrderedJson>();
setIn(parseJson(text, { bigInts: true }), 'id', 1n);
expectType(unflattenObject(flattenObject(document)).pages).toBe<unknown>();
// @ts-expect-error: a document holds no Date
setIn(document, 'at', new Date());
// @ts-expect-error: there may be no object
setIn(orders.at(0), 'id', 1);

expectType(get(orders, 0)).toBe<Order | undefined>();
expectType(has(orders, 0)).toBe<boolean>();
expectType(get({ queue: new Deque(orders) }, 'queue[0].id')).toBe<number | undefined>();
expectType(setIn({} as ImmutableList<Order>, [0, 'id'], 1)).toBe<ImmutableList<Order>>();
expectType(setInPlace(order, 'buyer.name', 'Ann')).toBe<Order>();
// @ts-expect-error: a name is a string
setInPlace(order, 'buyer.name', 1);
expectType(unsetInPlace(order, 'coupon')).toBe<Order>();

declare const options: { port?: number; host?: string | null; tls: true } | undefined;
expectType(withDefaults(options, { port: 80, tls: false })).toBe<{
  port: number;
  host?: string | null;
  tls: boolean;
}>();
expectType(withDefaults({ a: 1 }, null, { b: 'b' }, { a: 'a' })).toBe<{ a: number; b: string }>();
expectType(withDefaults({ a: 1 }, ...buyers)).toBe<{ a: number; id?: number }>();
expectType(size(byStatus)).toBe<number>();

expectType(orders.map(property('buyer.name'))).toBe<string[]>();
expectType(orders.map(property(['buyer', 'id']))).toBe<number[]>();
expectType(orders.map(property(text))).toBe<unknown[]>();
expectType(filter(orders, property('paid'))).toBe<Order[]>();
