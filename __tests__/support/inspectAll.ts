import { inspect } from 'node:util';

/** A value as text, which tells apart what Jest's equality does not: the order of keys, and an own `constructor`. */
export const inspectAll = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
