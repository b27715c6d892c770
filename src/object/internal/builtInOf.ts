/**
 * The name of the built-in class that gives an object its hidden state, such as `Map`, `Date` or `Promise`, in any
 * realm. It is `Object` for plain objects and for instances of ordinary classes, whatever tag those give themselves.
 */
export function builtInOf(value: object): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (!(Symbol.toStringTag in value) || ArrayBuffer.isView(value)) return tag;
  // The platform's tags are read-only values, while a class sets its own by assignment or with a getter.
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (property?.writable === false) return property.value;
  }
  return value instanceof Error ? 'Error' : value instanceof Date ? 'Date' : 'Object';
}
