export function assertArray(caller: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(`${caller}: ${value} is not an array`);
}
