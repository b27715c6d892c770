/** Closes up an array over the items that fail a test. If the test throws, that item and the later ones stay. */
export function keepInPlace<T>(array: T[], test: (item: T, index: number) => unknown): T[] {
  let kept = 0;
  let index = 0;
  try {
    for (; index < array.length; index++) {
      const item = array[index] as T;
      if (test(item, index)) array[kept++] = item;
    }
  } finally {
    array.splice(kept, index - kept);
  }
  return array;
}
