import { BY_GUARD, gives } from '../row';

export default {
  backoff: [gives('backoff({ initial: n })', '(attempt: number) => number')],
  batchAsync: [gives('batchAsync(async (items: Row[]) => items)(row)', 'Promise<Row>')],
  debounceAsync: [gives('debounceAsync(async (item: Row) => [item], 5)(row)', 'Promise<Row[]>')],
  filterAsync: [
    gives('filterAsync(rows, async (item) => item.id > 0)', 'Promise<Row[]>'),
    gives('filterAsync(mixed, isNumber)', 'Promise<number[]>'),
    BY_GUARD,
  ],
  forEachAsync: [gives('forEachAsync(stream, (item) => item.id, { concurrency: 2 })', 'Promise<void>')],
  limitConcurrency: [gives('limitConcurrency(async (item: Row) => [item], 5)(row)', 'Promise<Row[]>')],
  mapAsync: [gives('mapAsync(rows, async (item) => item.id, { concurrency: 2 })', 'Promise<number[]>')],
  mapSettled: [gives('mapSettled(rows, async (item) => item.id)', 'Promise<PromiseSettledResult<number>[]>')],
  retry: [gives('retry(async () => rows, { retries: 2 })', 'Promise<Row[]>')],
  sleep: [gives('sleep(n)', 'Promise<void>')],
  withTimeout: [gives('withTimeout(async () => rows, 5)', 'Promise<Row[]>')],
};
