// A value as text, in the manner of a console.

const MAX_ITEMS = 100;
const MAX_DEPTH = 6;
const MAX_WIDTH = 72;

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
  // Reading an iterator would use it up.
  if (typeof value.next === 'function' || value[Symbol.asyncIterator]) return '[Iterator]';

  const inner = (part) => show(part, [...ancestors, value]);
  if (Array.isArray(value)) return enclose('[', firstOf(value, inner), ']');
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const open = name === 'Object' ? '{ ' : `${name} { `;
  if (!value[Symbol.iterator]) {
    return enclose(
      open,
      firstOf(Object.entries(value), ([key, part]) => `${showKey(key)}: ${inner(part)}`),
      ' }',
    );
  }
  // A list has `get` too, but its items are not keys that it has.
  const isEntry = (item) => value.get && Array.isArray(item) && value.has?.(item[0]);
  return enclose(
    open,
    firstOf(value, (item) => (isEntry(item) ? item.map(inner).join(' => ') : inner(item))),
    ' }',
  );
}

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
