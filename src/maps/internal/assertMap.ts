/** Being iterable is not enough: an array or a Set has no `get`. */
export function assertMap(caller: string, value: unknown): void {
  const map = value as Partial<Map<unknown, unknown>> | null;
  if (!map?.get || !map[Symbol.iterator]) {
    throw new TypeError(`${caller}: ${Object(map) === map ? {}.toString.call(map) : map} is not a map`);
  }
}
