export function cycleError(caller: string): TypeError {
  return new TypeError(`${caller}: the value must not have a cycle`);
}
