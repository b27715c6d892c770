import { serveRequests, type Held } from './serveRequests';

/**
 * Runs a generator, and closes what is `held` however it ends.
 *
 * A bare generator would not do: its `return()` runs no `finally` before the first `next()`, and waits behind a
 * `next()` that may never end. Here `return()` acts at once and drops the generator, so clean-up belongs in `held`,
 * not in a `finally`.
 */
export function operate<T>(
  held: readonly Held[],
  generate: () => AsyncGenerator<T, void>,
): AsyncIterableIterator<T> {
  const generator = generate();
  return serveRequests(held, (give, fail) => generator.next().then(give, fail));
}
