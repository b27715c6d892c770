/** Runs an action as on a host where a global has another value, or none. */
export async function withGlobal(name, value, action) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value, configurable: true });
  try {
    await action();
  } finally {
    Object.defineProperty(globalThis, name, descriptor);
  }
}
