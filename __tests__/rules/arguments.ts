// Turns a row into real arguments, and a result into something to compare.
import { Parameter } from './parameters';

const SMALL = [
  [3, 1, 4, 1, 5, 9, 2, 6],
  [2, 7, 1, 8, 2, 4],
];
export const smallValues = (position) => SMALL[position % 2];

/** Scattered integers with repeats. Successive collections overlap in part. */
export const largeValues = (length) => (position) =>
  Array.from(
    { length },
    (_, index) => ((index * 7919) % Math.ceil(length * 0.75)) + position * (length >> 2),
  );

const isLiteral = (value) => Array.isArray(value) || value?.constructor === Object;

export function parametersOf(args) {
  if (args instanceof Parameter) return [args];
  return isLiteral(args) ? Object.values(args).flatMap(parametersOf) : [];
}

/** `valuesFor(position)` fills the collections, and `adapt(parameter, value)` may replace any parameter's value. */
export function buildArguments(args, valuesFor = smallValues, adapt = (_, value) => value) {
  let position = 0;
  const build = (arg) => {
    if (arg instanceof Parameter) return adapt(arg, arg.build ? fill(arg, valuesFor(position++)) : arg.value);
    if (!isLiteral(arg)) return arg;
    if (Array.isArray(arg)) return arg.map(build);
    return Object.fromEntries(Object.entries(arg).map(([key, value]) => [key, build(value)]));
  };
  return build(args);
}

function fill({ kind, build, sorted, shape = (value) => value }, values) {
  const ordered = sorted ? values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0)) : values;
  const keyed = kind === 'map' || kind === 'object';
  return build(ordered.map((value, index) => (keyed ? [value, shape(value, index)] : shape(value, index))));
}

/** Waits for a promise, and reads a lazy result or a container to its end. */
export async function settle(result) {
  const value = await result;
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Map)
    return value;
  if (value[Symbol.iterator]) return [...value];
  if (!value[Symbol.asyncIterator]) return value;
  const read = [];
  for await (const item of value) read.push(item);
  return read;
}

/** The row in its long form, with `call` to invoke the export and `run` to also settle its result. */
export function expandRow(row, exported, isClass) {
  const long = Array.isArray(row) ? { args: row } : row;
  const call = (args) => (isClass ? new exported(...args) : exported(...args));
  const run = async (args) => settle(long.use ? long.use(call(args)) : call(args));
  return { ...long, call, run };
}
