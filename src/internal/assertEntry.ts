/** Destructuring alone would take a string apart, and would not say whose callback forgot to return. */
export function assertEntry(caller: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(`${caller}: ${value} is not a [key, value] pair`);
}
