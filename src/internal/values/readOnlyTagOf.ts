/** The nearest `Symbol.toStringTag` that is read-only, as the standards make them. A class assigns its own, or has a getter. */
export function readOnlyTagOf(value: object): string | undefined {
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (property?.writable === false) return String(property.value);
  }
  return undefined;
}
