export function assertFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${caller}: ${value} is not a function`);
}
