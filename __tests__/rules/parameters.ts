// The words in which a row describes an export's arguments. The tests beside this file derive their checks from them.
//
// A row is a list of arguments: plain values, or the parameters below, which may also stand inside a plain
// object or an array. It can instead be `{ args, use, large, name, returnsInput, refuses }`:
//   use           turns the result into something to compare, such as the start of an endless iterator
//   large         a smaller size for the large input, allowed only where the doc comment says why
//   name          the name in its error messages, for an alias
//   returnsInput  the result may be an argument itself
//   refuses       calls written from habit that must throw, as `[arguments, what the message must match]`

export class Parameter {
  /** `bad` lists values that must be refused at the call, with an `error` that names the export. */
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const same = (value) => value;
const NOT_COLLECTIONS = [null, { a: 1 }, 42];

/**
 * A collection that the checks fill with numbers or strings. Options:
 *   shape    makes an item from such a value and its position
 *   sorted   the values must ascend
 *   reads    the most items that the call may read from the small input
 *   mutated  the call changes it
 *   bad      replaces the list of values to refuse
 */
const collection =
  (kind, build, bad) =>
  (options = {}) =>
    new Parameter({ kind, build, bad, error: 'TypeError', ...options });

export const items = collection('items', same, NOT_COLLECTIONS);
export const source = collection('source', same, NOT_COLLECTIONS);
export const array = collection('array', same, NOT_COLLECTIONS);
export const text = collection('text', (values) => values.map((value) => String(value).at(-1)).join(''), [
  null,
  42,
]);

/** The values serve as keys, and `shape` makes each key's value. */
export const map = collection('map', (entries) => new Map(entries), NOT_COLLECTIONS);
export const object = collection('object', Object.fromEntries, [null, undefined]);

/** Any function argument, such as a comparator or a reducer. */
export const callback = (value, options = {}) =>
  new Parameter({ kind: 'callback', value, bad: ['name'], error: 'TypeError', ...options });

/** A callback that gets `(item, index)` or `(value, key)`, at most once for each item. */
export const each = (value = same, options = {}) => callback(value, { perItem: true, ...options });

/** Such a callback, for which a property name will do. */
export const key = (value = same, options = {}) => each(value, { bad: [null, {}], byName: true, ...options });

/** `odd` lists the values at the edges of what might be allowed. */
const number =
  (bad, odd = [0, 1, -1, 100, Infinity]) =>
  (value) =>
    new Parameter({ kind: 'number', value, bad, odd, error: 'RangeError' });
export const size = number([0, -1, 1.5, NaN, '3']);
export const count = number([-1, 1.5, NaN, '3']);
export const index = number([1.5, NaN, '3']);
export const duration = (value) =>
  Object.assign(number([-1, NaN, '3'], [0, 0.5, 20])(value), { isDuration: true });
