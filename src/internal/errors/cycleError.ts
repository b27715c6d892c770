const MAX_PATH_LENGTH = 80;

/** The error for a value that contains itself. `path` leads from the root to the reference that closes the cycle. */
export function cycleError(caller: string, path: readonly unknown[]): TypeError {
  const steps = path.map((key) => (Object(key) === key ? '(object)' : String(key))).join('.');
  const place = steps.length > MAX_PATH_LENGTH ? `...${steps.slice(-MAX_PATH_LENGTH)}` : steps;
  return new TypeError(`${caller}: the value must not contain itself, got a cycle at ${place}`);
}
