export function assertObject(caller: string, value: unknown): void {
  if (Object(value) !== value) throw new TypeError(`${caller}: ${value} is not an object`);
}
