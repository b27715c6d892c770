/** Closes every iterator while an error is on its way out. */
export function closeQuietly(iterators: readonly Iterator<unknown>[]): void {
  try {
    closeAll(iterators);
  } catch {
    // As in `for…of`, a failure to close must not hide the error that caused the closing.
  }
}

/** Closes every iterator, even when closing one of them throws, and then throws the first such error. */
export function closeAll(iterators: readonly Iterator<unknown>[]): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
