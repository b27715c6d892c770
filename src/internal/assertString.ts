export function assertString(caller: string, value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(`${caller}: ${String(value)} is not a string`);
}
