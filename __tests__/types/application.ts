// A shop's back office, written as an application would be. It must compile with no cast, and with declarations.
import {
  applyDiff,
  asyncIter,
  camelCase,
  chunk,
  clamp,
  cloneDeep,
  compact,
  compareBy,
  compareLocale,
  compositeKey,
  countBy,
  debounce,
  Deque,
  diffBy,
  diffDeep,
  entries,
  filter,
  filterMap,
  find,
  flatMap,
  fromEntries,
  get,
  getOrCreate,
  groupBy,
  Heap,
  ImmutableList,
  ImmutableMap,
  interpolate,
  invert,
  isArray,
  isEmpty,
  isEqual,
  isError,
  isNil,
  isNotNil,
  isPlainObject,
  isString,
  iter,
  keyBy,
  keys,
  lazy,
  leftJoin,
  limitConcurrency,
  LruMap,
  map,
  mapAsync,
  mapKeys,
  maps,
  mapValues,
  matches,
  maxBy,
  meanBy,
  memoize,
  memoizeAsync,
  mergeAll,
  mergeDeep,
  omit,
  omitBy,
  once,
  orderBy,
  parseJson,
  partition,
  pick,
  pickBy,
  pipe,
  reduce,
  reject,
  retry,
  round,
  setIn,
  sortBy,
  SortedMap,
  startCase,
  stringifyJson,
  sum,
  sumBy,
  take,
  throttle,
  toggle,
  toNative,
  topK,
  trim,
  truncate,
  TtlMap,
  uniq,
  uniqBy,
  updateIn,
  upsertBy,
  values,
  withDefaults,
  without,
  withTimeout,
  zip,
  zipObject,
} from 'sheaves';
import { expectType } from './expectType.js';

export type Status = 'open' | 'paid' | 'refunded';
export type Payment = { kind: 'card'; last4: string } | { kind: 'invoice'; due: Date };
export interface Customer {
  id: string;
  name: string;
  email: string | null;
  password: string;
  address?: { city: string; postcode?: string };
}
export interface Line {
  sku: string;
  quantity: number;
  price: number;
}
export interface Order {
  readonly id: number;
  customerId: string;
  status: Status;
  placed: Date;
  total: number;
  lines: readonly Line[];
  coupon?: string;
  payment?: Payment;
}
export interface Settings {
  currency: 'EUR' | 'USD';
  pageSize: number;
  mail: { from: string; retries: number; replyTo?: string };
}

declare const orders: readonly Order[];
declare const customers: Customer[];
declare function fetchOrder(id: number): Promise<Order | undefined>;
declare function save(orders: Order[]): Promise<void>;

// Reports

export const byStatus = groupBy(orders, 'status');
export const revenue = mapValues(byStatus, (group) => round(sumBy(group, 'total'), 2));
export const net: number = (revenue.paid ?? 0) - (revenue.refunded ?? 0);
export const grandTotal: number = sum(values(revenue));
export const legend = entries(revenue).map(([status, total]) => `${startCase(status)}: ${total.toFixed(2)}`);
export const seenStatuses: Status[] = keys(byStatus);
export const latest = mapValues(byStatus, (group) => maxBy(group, 'placed')?.id);
export const byPayment = countBy(orders, (order) => order.payment?.kind ?? 'none');
export const byCity = groupBy(customers, 'address.city');
export const daily = groupBy(orders, (order) => compositeKey(order.status, order.placed, order.coupon));
export const averageOrder: number = meanBy(orders, 'total') ?? 0;

const unitsBySku = maps.rollup(flatMap(orders, 'lines'), 'sku', (lines) => sumBy(lines, 'quantity'));
export const bestSellers = fromEntries(topK(unitsBySku, 3, ([, units]) => units));
expectType(bestSellers).toBe<Record<string, number>>();

export const bigSpenders = pipe(
  orders,
  (all) => filter(all, matches({ status: 'paid' })),
  (paid) => maps.groupBy(paid, 'customerId'),
  (groups) => maps.mapValues(groups, (group) => sumBy(group, 'total')),
  (totals) => orderBy(totals, ([, total]) => total, 'desc'),
  (ranked) => take(ranked, 10),
);
expectType(bigSpenders).toBe<[string, number][]>();

// Lists on a screen

export const customersById = keyBy(customers, 'id');
export const rows = leftJoin(orders, customers, 'customerId', 'id').map(([order, customer]) => ({
  ...pick(order, 'id', 'status', 'total', 'coupon'),
  buyer: truncate(customer?.name ?? 'Guest', { length: 20 }),
}));
export type Row = (typeof rows)[number];

export function pageOf(column: keyof Row, direction: 'asc' | 'desc', page: number): Row[] {
  const pages = chunk(orderBy(rows, [column, 'id'], [direction, 'asc']), 20);
  return pages[clamp(page, 0, pages.length - 1)] ?? [];
}

export const directory = orderBy(uniqBy(customers, 'email'), 'name', compareLocale('de'));
export const byPlace = sortBy(customers, 'address.city', (customer) => customer.name.length);
export const publicProfiles = customers.map((customer) => omit(customer, 'password', 'email'));
export const emails: string[] = uniq(compact(map(customers, 'email')));
export const coupons: string[] = reject(map(orders, 'coupon'), isNil);
export const cities: string[] = filterMap(customers, (customer) => customer.address?.city);
export const toggled = (shown: Status[]): Status[] => toggle(without(shown, 'refunded'), 'open');
export const firstSku = (order: Order): string => get(order, 'lines[0].sku', 'none');
export const postcode = (customer: Customer): string | undefined => get(customer, 'address.postcode');
export const greeting = (customer: Customer) => interpolate('Dear {name} of {address.city}', customer);

const payments = filter(map(orders, 'payment'), isNotNil);
export const [cards, invoices] = partition(
  payments,
  (payment): payment is Extract<Payment, { kind: 'card' }> => payment.kind === 'card',
);
export const digits: string[] = map(cards, 'last4');
export const nextDue: Date | undefined = sortBy(invoices, 'due')[0]?.due;
export const openOrder: Order | undefined = find(
  orders,
  matches({ status: 'open', payment: { kind: 'card' } }),
);

// Settings, and input from outside

const DEFAULTS: Settings = { currency: 'EUR', pageSize: 20, mail: { from: 'shop@example.com', retries: 3 } };
export type Overrides = Partial<Omit<Settings, 'mail'>> & { mail?: Partial<Settings['mail']> };

export const configure = (overrides: Overrides): Settings => mergeDeep(DEFAULTS, overrides);
export const layered = (site: Overrides, user: Overrides): Settings => mergeAll([DEFAULTS, site, user]);
export const complete = (options?: Partial<Settings>): Settings => withDefaults(options, DEFAULTS);
export const inDollars: Settings = setIn(DEFAULTS, 'currency', 'USD');
export const patient: Settings = updateIn(DEFAULTS, 'mail.retries', (retries) => retries + 1);
export const symbols = invert({ EUR: '€', USD: '$' });

export function toQuery(filters: { status?: Status; text?: string | null; page: number }) {
  const given = omitBy(filters, isNil);
  return isEmpty(given) ? '' : map(entries(given), ([name, value]) => `${name}=${value}`).join('&');
}

export function readForm(body: unknown): Record<string, string> {
  if (!isPlainObject(body)) return {};
  const fields = mapValues(pickBy(body, isString), (text) => trim(text));
  return mapKeys(fields, (_, name) => camelCase(name));
}

export const readTags = (tags: unknown): string[] => (isArray(tags) ? filter(tags, isString) : []);
export const readCsv = (header: string[], cells: string[][]) => cells.map((row) => zipObject(header, row));
export const manifest = toNative(parseJson('{}'));
export const exported: string = stringifyJson({ unitsBySku, revenue }, { indent: 2 });

// Editing

export function refund(all: readonly Order[], order: Order) {
  const draft = cloneDeep(order);
  draft.status = 'refunded';
  const changes = diffDeep(order, draft);
  const replayed: Order = applyDiff(order, changes);
  const next = upsertBy(all, replayed, 'id');
  const touched = reject(diffBy(all, next, 'id').kept, ([before, after]) => isEqual(before, after));
  return { changes, next, touched };
}

export const versions = new ImmutableList([DEFAULTS]).push(inDollars);
export const stock = reduce(
  flatMap(orders, 'lines'),
  (left, { sku, quantity }) => left.update(sku, (units = 0) => units - quantity),
  new ImmutableMap<string, number>(),
);

// Queues, caches and background work

export const timeline = new SortedMap(map(orders, (order) => [order.placed, order]));
export const since = (day: Date): number => sumBy(timeline.values({ gte: day }), 'total');
export const packing = new Heap(orders, { compare: compareBy(['status', 'placed']) });
export const recent = new Deque<Order>([], { capacity: 50 });

const waiting = new Map<Status, Order[]>();
for (const order of orders) getOrCreate(waiting, order.status, () => []).push(order);

export const loadOrder = memoizeAsync(fetchOrder, { cache: new TtlMap([], { ttl: 60_000 }) });
export const weigh = memoize((order: Order) => sumBy(order.lines, 'quantity'), {
  key: (order) => order.id,
  cache: new LruMap([], { capacity: 100 }),
});
export const settings = once(() => configure({ pageSize: 50 }));
export const autosave = debounce(save, 500, { maxWait: 5000 });
export const showProgress = throttle((done: number, all: number) => `${done} of ${all}`, 100);
export const saveInTurn = limitConcurrency(save, 1);

export async function refresh(ids: Set<number>) {
  try {
    const load = (id: number) => retry(() => withTimeout(loadOrder(id), 1000), { retries: 2 });
    const answers = await mapAsync(ids, load, { concurrency: 4 });
    const missing: number[] = filterMap(zip(ids, answers), ([id, order]) => (order ? undefined : id));
    return { found: keyBy(compact(answers), 'id'), missing };
  } catch (error) {
    return { failure: isError(error) ? error.message : 'unknown' };
  }
}

export async function importOrders(file: AsyncIterable<Uint8Array>): Promise<void> {
  const found = asyncIter.filterMap(asyncIter.lines(file), (line) => fetchOrder(Number(line)));
  await asyncIter.forEach(asyncIter.chunk(found, 100), saveInTurn);
}

export const couponFeed = lazy(orders)
  .map((order) => order.coupon)
  .filter(isNotNil)
  .uniq();
export const numbered = iter.map(iter.enumerate(couponFeed, 1), ([n, code]) => `${n}. ${code.toUpperCase()}`);
