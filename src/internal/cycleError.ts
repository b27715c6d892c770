/** The error for a value that contains itself. `path` leads from the root to the reference that closes the cycle. */
export function cycleError(caller: string, path: readonly unknown[]): TypeError {
  const steps = path.slice(-20).map(String);
  return new TypeError(`${caller}: found a cycle at ${path.length > 20 ? '...' : ''}${steps.join('.')}`);
}
