import { isObjectLike } from './shapes';

/** The language knows these by their hidden state, so an object that only has the name is none of them. */
const KNOWN_BY_STATE = /^(Array|Boolean|Date|Error|Function|Number|RegExp|String)$/;

/**
 * What kind of value this is, on any host and from any realm.
 *
 * - `Object` for one that keeps its state in properties: a plain object, or an instance of the caller's own class,
 *   whatever tag that gives itself.
 * - `Map` or `Set` for the built-in, and for an object with that tag that has `size`, `has` and an iterator.
 * - For any other value of the platform, the name of its class, such as `Date`, `URL` or `Promise`. A caller must take
 *   a name that it does not know as opaque: the value equals only itself, and a copy shares it.
 * - What `typeof` says for a primitive or a function, and `null` for `null`.
 */
export function kindOf(value: unknown): string {
  if (!isObjectLike(value)) return value === null ? 'null' : typeof value;
  if (Array.isArray(value)) return 'Array';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (!(Symbol.toStringTag in value)) return tag === 'Object' ? (hostClassOf(value) ?? tag) : tag;
  if (ArrayBuffer.isView(value)) return tag;

  const name = readOnlyTagOf(value) ?? hostClassOf(value);
  const claim = name ?? tag;
  if (claim === 'Map' || claim === 'Set') return isCollection(value) ? claim : 'Object';
  if (name !== undefined && !KNOWN_BY_STATE.test(name)) return name;
  return value instanceof Error ? 'Error' : value instanceof Date ? 'Date' : 'Object';
}

/**
 * The name of a value's own class, if that is the host's global of that name. Some hosts give their classes a writable
 * tag, or none. A global that a script declares or assigns is enumerable, and the host's are not.
 */
function hostClassOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return undefined;
  const Class = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const name: unknown = Class?.name;
  if (typeof name !== 'string' || Reflect.get(globalThis, name) !== Class || Class.prototype !== prototype)
    return undefined;
  // `Object.create` with one of the language's own prototypes makes an object of properties.
  if (name === 'Object' || name.endsWith('Error') || KNOWN_BY_STATE.test(name)) return undefined;
  // In a `vm` context, `propertyIsEnumerable` is wrong about globals.
  return Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable ? undefined : name;
}

function isCollection(value: object): boolean {
  return 'size' in value && 'has' in value && Symbol.iterator in value;
}

/** Whether a value is a plain object, or an instance of the caller's own class that claims to be nothing else. */
export function isOrdinary(value: unknown): value is object {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return Object.getPrototypeOf(value) === Object.prototype || kindOf(value) === 'Object';
}

/** Unlike `instanceof`, this recognises a Date from another realm. */
export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}

/** The nearest `Symbol.toStringTag` that is read-only, as the standards make them. A class assigns its own, or has a getter. */
export function readOnlyTagOf(value: object): string | undefined {
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (property?.writable === false) return String(property.value);
  }
  return undefined;
}
