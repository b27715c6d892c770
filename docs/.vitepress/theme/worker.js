// The playground's worker: a classic script, so that it loads the bundle as a script tag does.
/* global importScripts */

const MAX_LINES = 200;
const MAX_ITEMS = 100;
const MAX_DEPTH = 6;

function show(value, ancestors = []) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null || value instanceof Error || value instanceof RegExp)
    return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length > MAX_DEPTH) return '…';
  // Reading an iterator would use it up.
  if (typeof value.next === 'function') return '[Iterator]';

  const inner = (part) => show(part, [...ancestors, value]);
  if (!value[Symbol.iterator])
    return `{ ${list(Object.entries(value), ([key, part]) => `${key}: ${inner(part)}`)} }`;
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  const isMap = typeof value.get === 'function';
  return `${value.constructor.name} { ${list(value, isMap ? (entry) => entry.map(inner).join(' => ') : inner)} }`;
}

function list(items, showItem) {
  const parts = [];
  for (const item of items) {
    if (parts.length === MAX_ITEMS) return `${parts.join(', ')}, …`;
    parts.push(showItem(item));
  }
  return parts.join(', ');
}

let printed = 0;
function print(text, isError = false) {
  if (isError || ++printed <= MAX_LINES) postMessage({ text, isError });
  else if (printed === MAX_LINES + 1) postMessage({ text: '(further output is left out)' });
}

/** Plain code gives the value of its last expression. Code with a top-level `await` needs a function around it. */
function evaluate(code) {
  try {
    new Function(code);
  } catch {
    return (0, eval)(`(async () => {\n${code}\n})()`);
  }
  return (0, eval)(code);
}

onmessage = async ({ data: { code, bundleUrl } }) => {
  const log = (...values) =>
    print(values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '));
  Object.assign(console, { log, info: log, warn: log, error: log });
  try {
    importScripts(bundleUrl);
    Object.assign(self, self.Sheaves);
    const result = await evaluate(code);
    if (result !== undefined) print(show(result));
  } catch (error) {
    print(show(error), true);
  }
  postMessage({ done: true });
};
