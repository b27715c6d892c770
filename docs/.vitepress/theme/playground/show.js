// A value as text, in the manner of a console.
import { LinkedList } from '../../../../dist/esm/LinkedList.js';

const MAX_ITEMS = 100;
const MAX_DEPTH = 6;
const MAX_WIDTH = 72;
const TypedArray = Object.getPrototypeOf(Uint8Array);

export function show(value, ancestors = []) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof URL) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Promise) return '[Promise]';
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length > MAX_DEPTH) return '…';
  if (Array.isArray(value)) return enclose('[', firstOf(value, innerOf(value, ancestors)), ']');
  return showObject(value, innerOf(value, ancestors));
}

const innerOf = (value, ancestors) => (part) => show(part, [...ancestors, value]);

function showObject(value, inner) {
  const name = Object.getPrototypeOf(value)?.constructor?.name || 'Object';
  const braces = (parts) => enclose(name === 'Object' ? '{ ' : `${name} { `, parts, ' }');

  if (isCollection(value)) {
    // A list has `get` too, but its items are not keys that it has.
    const isEntry = (item) => value.get && Array.isArray(item) && value.has?.(item[0]);
    return braces(firstOf(value, (item) => (isEntry(item) ? item.map(inner).join(' => ') : inner(item))));
  }
  // Reading any other iterable could use it up.
  if (Symbol.iterator in value || Symbol.asyncIterator in value) {
    return `[${'next' in value || name === 'Object' ? 'Iterator' : name}, not read]`;
  }
  if (isListNode(value)) return `LinkedListNode { value: ${inner(value.value)} }`;

  const showProperty = (key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${showKey(key)}: ${property.get ? '[Getter]' : inner(property.value)}`;
  };
  return braces(firstOf(Object.keys(value), showProperty));
}

/** Whether reading a value leaves it as it is. */
const isCollection = (value) =>
  Symbol.for('sheaves.container') in value ||
  [Map, Set, URLSearchParams, Headers, FormData, TypedArray].some((kind) => value instanceof kind);

const NODE_KEYS = Object.keys(new LinkedList([0]).firstNode).join();
const isListNode = (value) => Object.keys(value).join() === NODE_KEYS;

const showKey = (key) => (/^[\p{L}\d_$]+$/u.test(key) ? key : JSON.stringify(key));

function firstOf(items, showItem) {
  const parts = [];
  for (const item of items) {
    if (parts.length === MAX_ITEMS) return [...parts, '…'];
    parts.push(showItem(item));
  }
  return parts;
}

/** On one line if it fits or its parts are all short, and otherwise with a line for each part. */
function enclose(open, parts, close) {
  if (parts.length === 0) return open.trimEnd() + close.trimStart();
  const line = open + parts.join(', ') + close;
  if (line.length <= MAX_WIDTH || parts.every((part) => part.length <= 12)) return line;
  return `${open.trimEnd()}\n${parts.join(',\n').replace(/^/gm, '  ')}\n${close.trimStart()}`;
}
