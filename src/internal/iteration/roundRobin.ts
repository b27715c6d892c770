import type { Reader } from './Reader';

/** Yields an item of each input in turn. An input that has ended is not asked again. */
export function* roundRobin<T>(readers: readonly Reader<T>[]): Generator<T, void> {
  const active = [...readers];
  while (active.length > 0) {
    let kept = 0;
    for (const reader of active) {
      const step = reader.read();
      if (!step) continue;
      active[kept++] = reader;
      yield step.value;
    }
    if (kept < active.length) active.length = kept;
  }
}
