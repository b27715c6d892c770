export function typeError(caller: string, expected: string): TypeError {
  return new TypeError(`${caller}: ${expected}`);
}
