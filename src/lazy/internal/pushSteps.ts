// The steps of a chain, in the form that its terminals run. Each wraps the sink after it in a sink of its own and
// asks the input to feed that, so a whole chain is one loop over the source, with no iterator between the steps.

/** Takes one item. A truthy result means that it wants no more. */
export type Sink<T> = (item: T) => unknown;

export interface Feeder<T> {
  feed(sink: Sink<T>): void;
}

export type ItemCallback<T, R = unknown> = (item: T, index: number) => R;

/** Tells whether the sink stopped before the items ended. */
export function pushItems<T>(items: Iterable<T>, sink: Sink<T>): boolean {
  if (Array.isArray(items)) {
    for (let index = 0; index < items.length; index++) if (sink(items[index])) return true;
  } else {
    for (const item of items) if (sink(item)) return true;
  }
  return false;
}

export function pushMapped<T, R>(input: Feeder<T>, sink: Sink<R>, fn: ItemCallback<T, R>): void {
  let index = 0;
  input.feed((item) => sink(fn(item, index++)));
}

export function pushFiltered<T>(input: Feeder<T>, sink: Sink<T>, test: ItemCallback<T>): void {
  let index = 0;
  input.feed((item) => test(item, index++) && sink(item));
}

export function pushDefined<T>(input: Feeder<T>, sink: Sink<unknown>, fn: ItemCallback<T>): void {
  pushMapped(input, (result) => result !== undefined && sink(result), fn);
}

export function pushOpened<T>(input: Feeder<T>, sink: Sink<unknown>, fn: ItemCallback<T>): void {
  const open = (result: unknown): unknown =>
    typeof result !== 'string' && (result as Partial<Iterable<unknown>> | null)?.[Symbol.iterator]
      ? pushItems(result as Iterable<unknown>, sink)
      : sink(result);
  pushMapped(input, open, fn);
}

export function pushInspected<T>(input: Feeder<T>, sink: Sink<T>, fn: ItemCallback<T>): void {
  let index = 0;
  input.feed((item) => {
    fn(item, index++);
    return sink(item);
  });
}

export function pushFirst<T>(input: Feeder<T>, sink: Sink<T>, count: number): void {
  if (count > 0) input.feed((item) => sink(item) || --count === 0);
}

export function pushWhile<T>(input: Feeder<T>, sink: Sink<T>, test: ItemCallback<T>): void {
  let index = 0;
  input.feed((item) => !test(item, index++) || sink(item));
}

export function pushAfterFirst<T>(input: Feeder<T>, sink: Sink<T>, count: number): void {
  pushFiltered(input, sink, (_, index) => index >= count);
}

export function pushAfterWhile<T>(input: Feeder<T>, sink: Sink<T>, test: ItemCallback<T>): void {
  let started = false;
  pushFiltered(input, sink, (item, index) => (started ||= !test(item, index)));
}

export function pushUnseen<T>(input: Feeder<T>, sink: Sink<T>, getKey: ItemCallback<T>): void {
  const seen = new Set<unknown>();
  pushFiltered(input, sink, (item, index) => seen.size < seen.add(getKey(item, index)).size);
}

export function pushChunks<T>(input: Feeder<T>, sink: Sink<T[]>, size: number): void {
  let part: T[] = [];
  input.feed((item) => {
    if (part.push(item) < size) return false;
    const full = part;
    part = [];
    return sink(full);
  });
  // A sink can only stop at a full chunk, so if items are left over it has not.
  if (part.length > 0) sink(part);
}
