import { gives, overloads } from '../row';

export default {
  compositeKey: [gives('compositeKey(text, 1, null)', 'string')],
  debounce: [gives('debounce((item: Row) => item, 5)(row)', 'Row | undefined')],
  flow: [
    gives('flow((item: Row) => item.id, String)(row)', 'string'),
    overloads("each step's parameter is the result of the step before"),
  ],
  identity: [gives('identity(row)', 'Row')],
  matches: [gives('matches(row)', '(value: unknown) => boolean')],
  memoize: [gives('memoize((item: Row) => [item])(row)', 'Row[]')],
  memoizeAsync: [gives('memoizeAsync(async (item: Row) => [item])(row)', 'Promise<Row[]>')],
  negate: [
    gives('negate((item: Row) => item.id)(row)', 'boolean'),
    overloads('a type guard gives a type guard'),
  ],
  noop: [gives('noop(row)', 'void')],
  once: [gives('once((item: Row) => [item])(row)', 'Row[]')],
  pipe: [
    gives('pipe(row, (item) => item.id, String)', 'string'),
    overloads("each step's parameter is the result of the step before"),
  ],
  property: [
    gives("property('name')(row)", 'string'),
    overloads('a list of keys is followed, and a name is read or split'),
  ],
  tap: [gives('tap((item: Row) => item.id)(row)', 'Row')],
  throttle: [gives('throttle((item: Row) => item, 5)(row)', 'Row | undefined')],
  uniqueId: [gives('uniqueId(text)', 'string')],
};
