export function assertString(caller: string, value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(`${caller}: ${value} is not a string`);
}
