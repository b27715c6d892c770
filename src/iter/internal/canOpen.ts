/** What one item becomes when it is opened: the items of an iterable, or the item itself. A string stays whole. */
export type OpenedItem<T> = T extends string ? T : T extends Iterable<infer Item> ? Item : T;

/** Whether a value is an iterable other than a string. */
export function canOpen(value: unknown): value is Iterable<unknown> {
  return (
    typeof value !== 'string' && Boolean((value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator])
  );
}
