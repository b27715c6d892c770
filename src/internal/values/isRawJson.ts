/** Whether a value comes from `JSON.rawJSON`. It looks like an object with no prototype, but a copy would not be raw. */
export function isRawJson(value: unknown): boolean {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}
