export type WebStream<T> = ReadableStream<T>;
