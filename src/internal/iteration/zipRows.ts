import type { Reader } from './Reader';

/** Yields a row with one item of each input, until one input ends. */
export function* zipRows(readers: readonly Reader<unknown>[]): Generator<unknown[], void> {
  while (readers.length > 0) {
    const row: unknown[] = [];
    for (const reader of readers) {
      const step = reader.read();
      if (!step) return;
      row.push(step.value);
    }
    yield row;
  }
}
