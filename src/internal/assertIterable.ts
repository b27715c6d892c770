export function assertIterable(caller: string, value: unknown): void {
  if (!(value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator]) {
    throw new TypeError(`${caller}: ${value} is not iterable`);
  }
}
