const identities = new Map();

function identityOf(value) {
  if (!identities.has(value)) identities.set(value, identities.size);
  return `${typeof value} #${identities.get(value)}`;
}

/**
 * Writes a value so that two texts are equal just when the data is. It owes nothing to the library or to the host,
 * and looks through realms and proxies. The order of an object's keys does not count; that of a Map or a Set does.
 */
export function show(value, parents = []) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return identityOf(value);
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (parents.includes(value)) return `cycle to level ${parents.indexOf(value)}`;

  const showPart = (part) => show(part, [...parents, value]);
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // A framework's Map is of a class of its own, and stands for a Map.
  const kind = tag === 'Map' || tag === 'Set' ? tag : Object.getPrototypeOf(value)?.constructor?.name;

  if (tag === 'Date') return `Date(${value.getTime()})`;
  if (tag === 'Error' || ['RegExp', 'URL'].includes(kind)) return `${kind}(${value})`;
  if (Symbol.iterator in value && typeof value.next !== 'function') {
    return `${kind === 'Array' ? '' : kind}[${Array.from(value, showPart).join(', ')}]`;
  }
  const properties = Reflect.ownKeys(value)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    .map((key) => `${showPart(key)}: ${showPart(value[key])}`);
  return `${kind === 'Object' ? '' : kind}{${properties.sort().join(', ')}}`;
}
