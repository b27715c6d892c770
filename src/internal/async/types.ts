/** The platform's `AbortSignal` where its types are loaded, and otherwise the part of it that Sheaves uses. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Real } }
  ? Real
  : {
      readonly aborted: boolean;
      readonly reason: unknown;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

// A conditional type cannot infer a generic type, but it can infer a generic constructor.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it exists for its type alone
declare const WebStreamClass: typeof globalThis extends { ReadableStream: infer Real }
  ? Real
  : new <T>() => {
      getReader(): {
        read(): Promise<{ done: false; value: T } | { done: true; value?: undefined }>;
        cancel(reason?: unknown): Promise<void>;
        releaseLock(): void;
      };
    };

/** The platform's `ReadableStream` where its types are loaded, and otherwise the part of it that Sheaves uses. */
export type WebStream<T> = InstanceType<typeof WebStreamClass<T>>;

/** What the async functions read. The promises in a sync iterable are awaited in turn, as by `for await`. */
export type AsyncSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

/** The type of a source's items. A value that is no source stands for itself. */
export type AsyncItem<S> = S extends AsyncIterable<infer Item> | WebStream<infer Item>
  ? Item
  : S extends Iterable<infer Item>
    ? Awaited<Item>
    : S;

/** The items that `flatMap` makes of a result: a string stays whole. */
export type AsyncOpened<R> = R extends string ? R : AsyncItem<R>;

/** A callback of which several calls may be under way. The calls of one run share their signal. */
export type Task<T, R> = (item: T, index: number, signal: Signal) => R;

/** How many callbacks run at once, and what stops them. */
export interface ConcurrencyOptions {
  /** The most calls under way at a time: a positive integer or `Infinity`. */
  readonly concurrency?: number | undefined;
  /** Stops the run, which then fails with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/** The options of a concurrent step whose results are read one by one. */
export interface AsyncIterOptions extends ConcurrencyOptions {
  /** `false` gives each result as soon as it is ready. By default they come in the order of the input. */
  readonly ordered?: boolean | undefined;
}
