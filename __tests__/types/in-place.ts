import {
  defaultsInPlace,
  differenceInPlace,
  filterInPlace,
  getOrCreate,
  removeInPlace,
  uniqByInPlace,
  uniqInPlace,
  updateInPlace,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: (string | number)[];
declare const numbers: number[];

expectType(filterInPlace(mixed, (item): item is string => typeof item === 'string')).toBe<string[]>();
expectType(differenceInPlace(numbers, [1] as const)).toBe<number[]>();
// @ts-expect-error: a readonly array may not be changed
uniqInPlace(numbers as readonly number[]);

expectType(getOrCreate(new Map<string, number[]>(), 'a', () => [])).toBe<number[]>();
expectType(getOrCreate(new WeakMap<Date, number>(), new Date(), (date) => date.getTime())).toBe<number>();
// @ts-expect-error: the value must suit the map
getOrCreate(new Map<string, number>(), 'a', () => 'one');
// @ts-expect-error: a readonly map may not be changed
getOrCreate(new Map() as ReadonlyMap<string, number>, 'a', () => 1);

declare const modes: ('on' | 'off' | null)[];
declare const isText: (value: unknown) => value is string;
expectType(filterInPlace(modes, isText)).toBe<('on' | 'off')[]>();
expectType(uniqByInPlace([{ id: 1 }], 'id')).toBe<{ id: number }[]>();
// @ts-expect-error: the items have no such property
uniqByInPlace([{ id: 1 }], 'name');

expectType(removeInPlace(modes, isText)).toBe<('on' | 'off')[]>();
expectType(removeInPlace(numbers, (n) => n > 1)).toBe<number[]>();

declare const options: { port?: number; host: string };
expectType(defaultsInPlace(options, { port: 80, tls: true }).port).toBe<number>();
expectType(defaultsInPlace({ port: undefined }, { port: 80 }).port).toBe<number>();
export const stillOptions: typeof options = defaultsInPlace(options, { tls: true });
expectType(updateInPlace(options, 'port', (port = 0) => port + 1)).toBe<typeof options>();
// @ts-expect-error: a port is a number
updateInPlace(options, 'port', String);
