import { sameValueZero } from './sameValueZero';

/** Yields each run of neighbours with an equal key, once the item after it has shown that it is over. */
export function* runsOf<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
): Generator<T[], void> {
  let run: T[] = [];
  let runKey: unknown;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index++);
    if (run.length > 0 && !sameValueZero(key, runKey)) {
      yield run;
      run = [];
    }
    run.push(item);
    runKey = key;
  }
  if (run.length > 0) yield run;
}
