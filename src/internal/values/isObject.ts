/** Whether a value can hold data: any object but `null` and functions. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
