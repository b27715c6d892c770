/** Whether a value is a module namespace or `process.env`: a bag of names, though not a plain object. */
export function isNamespace(value: object): boolean {
  const { process } = globalThis as { process?: { env?: object } };
  return value === process?.env || Object.prototype.toString.call(value) === '[object Module]';
}
