import type { Reader } from './Reader';

/** Yields a row with one item of each input until all have ended, with `undefined` for those that already have. */
export function* paddedRows(readers: readonly Reader<unknown>[]): Generator<unknown[], void> {
  for (;;) {
    const steps = readers.map((reader) => reader.read());
    if (!steps.some(Boolean)) return;
    yield steps.map((step) => step?.value);
  }
}
