import { closeAll } from './closeAll';

/** Closes every iterator while an error is on its way out. */
export function closeQuietly(iterators: readonly Iterator<unknown>[]): void {
  try {
    closeAll(iterators);
  } catch {
    // As in `for…of`, a failure to close must not hide the error that caused the closing.
  }
}
