import { assertCount } from '../internal/checks/numbers';
import { containerInfo } from '../internal/containers/container';
import { cycleError, typeError } from '../internal/errors/errors';
import { collectionKind } from '../internal/values/collectionKind';
import { isObjectLike, isRawJson } from '../internal/values/shapes';

export interface StringifyJsonOptions {
  /** A number of spaces, or the text of one level, cut to 10 characters. By default all is on one line. */
  indent?: number | string;
  /** Writes the keys of every object and Map in order of code unit, so that `"10"` comes before `"9"`. */
  sortKeys?: boolean;
}

/** An array or object whose closing bracket is still to come. */
interface OpenValue {
  source: unknown;
  /** The names of the values, or `undefined` in an array. */
  names: string[] | undefined;
  read(index: number): unknown;
  length: number;
  /** The position of the value that is being written. */
  index: number;
  isEmpty: boolean;
}

/**
 * Writes a value as JSON, with each Map as an object in the Map's own order.
 *
 * It is `JSON.stringify` with no limit on depth, and with three additions: Maps and map containers become objects,
 * Sets and the other containers become arrays, and a `bigint` is written as digits. So it writes back what
 * {@link parseJson} has read, with every key in its place.
 *
 * A `TypeError` is thrown for a cycle, for a Map key that is not a string, number or bigint, and for two keys with the
 * same text, such as `1` and `'1'`. O(n) in the length of the text, plus the sorting of keys.
 *
 * @param value - The value to write. A `toJSON` method is obeyed, on `BigInt.prototype` too, but not on containers.
 * @param options - The layout of the text. A replacer is refused. A bare number is ignored, as the index that `map` adds.
 * @param space - The indent, where `JSON.stringify` takes it: `stringifyJson(value, null, 2)`.
 * @returns The text, or `undefined` for `undefined`, a function or a symbol, as from `JSON.stringify`.
 * @keywords Map to JSON, serialize a Map or Set, bigint to JSON, stable stringify, pretty print, json.dumps
 * @example
 * stringifyJson(new Map([['z', new Set([1])], [7, 2n ** 64n]])); // => '{"z":[1],"7":18446744073709551616}'
 * stringifyJson({ b: 1, a: 2 }, { indent: 2, sortKeys: true }); // => '{\n  "a": 2,\n  "b": 1\n}'
 */
export function stringifyJson(
  value: string | number | bigint | boolean | object | Record<string, unknown> | null,
  options: StringifyJsonOptions | null | undefined,
  space: number | string,
): string;
export function stringifyJson(
  value: unknown,
  options: StringifyJsonOptions | null | undefined,
  space: number | string,
): string | undefined;
export function stringifyJson(
  value: undefined | symbol | ((...args: never[]) => unknown),
  options?: StringifyJsonOptions,
): undefined;
export function stringifyJson(
  value: string | number | bigint | boolean | object | Record<string, unknown> | null,
  options?: StringifyJsonOptions,
): string;
export function stringifyJson(value: unknown, options?: StringifyJsonOptions): string | undefined;
export function stringifyJson(
  value: unknown,
  options?: StringifyJsonOptions | null,
  space?: number | string,
): string | undefined {
  if (typeof options === 'function' || Array.isArray(options)) {
    throw typeError(
      'stringifyJson',
      'options must be an object such as { indent: 2 }',
      options,
      'for a replacer, use JSON.stringify',
    );
  }
  // An object in third place is the collection that a callback gets.
  const { indent = isObjectLike(space) ? '' : (space ?? ''), sortKeys = false } = options ?? {};
  if (typeof indent !== 'string') assertCount('stringifyJson', indent, 'indent');

  const gap = typeof indent === 'string' ? indent.slice(0, 10) : ' '.repeat(Math.min(indent, 10));
  const stack: OpenValue[] = [];
  const ancestors = new Set<unknown>();
  const newLine = (depth: number): string => gap && `\n${gap.repeat(depth)}`;

  /** Gives the whole text of a simple value, or opens an array or object and gives its bracket. */
  const begin = (source: unknown, key: string | number): string | undefined => {
    const data = jsonDataOf(source, key);
    if (typeof data === 'bigint') return `${data}`;
    if (!isObjectLike(data)) return typeof data === 'function' ? undefined : JSON.stringify(data);
    if (isRawJson(data)) return JSON.stringify(data);
    if (ancestors.has(source)) throw cycleError('stringifyJson', stack.map(currentKey));
    const open = openValue(source, data, sortKeys);
    ancestors.add(source);
    stack.push(open);
    return open.names ? '{' : '[';
  };

  let text = begin(value, '');
  while (stack.length > 0) {
    const depth = stack.length;
    const open = stack[depth - 1]!;
    if (++open.index === open.length) {
      ancestors.delete(stack.pop()!.source);
      text += (open.isEmpty ? '' : newLine(depth - 1)) + (open.names ? '}' : ']');
      continue;
    }
    const key = currentKey(open);
    const start = begin(open.read(open.index), key);
    if (open.names && !start) continue;
    const label = open.names ? JSON.stringify(key) + (gap ? ': ' : ':') : '';
    text += (open.isEmpty ? '' : ',') + newLine(depth) + label + (start ?? 'null');
    open.isEmpty = false;
  }
  return text;
}

function currentKey({ names, index }: OpenValue): string | number {
  return names ? names[index]! : index;
}

/** What stands for a value in JSON: the result of its `toJSON`, and a primitive in place of a boxed one. */
function jsonDataOf(value: unknown, key: string | number): unknown {
  if (Object(value) !== value && typeof value !== 'bigint') return value;
  const { toJSON } = value as { toJSON?: unknown };
  const data =
    typeof toJSON === 'function' && !containerInfo(value as object) ? toJSON.call(value, `${key}`) : value;
  const isBoxed = /^\[object (Number|String|Boolean|BigInt)]$/.test(Object.prototype.toString.call(data));
  return isBoxed ? data.valueOf() : data;
}

function openValue(source: unknown, data: object, sortKeys: boolean): OpenValue {
  const kind = collectionKind(data);
  let names: string[] | undefined;
  let items: readonly unknown[] | undefined;
  let read: OpenValue['read'];

  if (kind === 'map') {
    const byName = keyedByName(data as Iterable<[unknown, unknown]>);
    names = [...byName.keys()];
    read = (index) => byName.get(names![index]!);
  } else if (kind) {
    items = Array.isArray(data) ? data : [...(data as Iterable<unknown>)];
    read = (index) => items![index];
  } else {
    names = Object.keys(data);
    read = (index) => data[names![index] as never];
  }
  if (sortKeys) names?.sort();
  return { source, names, read, length: (names ?? items!).length, index: -1, isEmpty: true };
}

function keyedByName(entries: Iterable<[unknown, unknown]>): Map<string, unknown> {
  const byName = new Map<string, unknown>();
  for (const [key, value] of entries) {
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'bigint') {
      throw typeError('stringifyJson', 'a Map key must be a string, number or bigint', key);
    }
    if (byName.has(`${key}`)) {
      throw typeError('stringifyJson', 'the keys of a Map must differ as text', `${key}`, 'it comes twice');
    }
    byName.set(`${key}`, value);
  }
  return byName;
}
