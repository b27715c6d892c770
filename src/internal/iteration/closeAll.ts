/**
 * Closes every iterator, even when closing one of them throws. As with `for…of`, that error surfaces only when
 * no other error is already on its way out (`failing`).
 */
export function closeAll(iterators: Iterable<{ return?(): unknown } | undefined>, failing: boolean): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !failing) throw errors[0];
}
