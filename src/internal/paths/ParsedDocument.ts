import type { Path, ValueAt } from './pathTypes';

/** What `parseJson` gives, without options. */
export type Parsed = null | boolean | number | string | Parsed[] | Map<string, Parsed>;

/** `T`, if it is the type of a whole parsed document. That may be a primitive, so it does not extend `object`. */
export type ParsedDocument<T> = T & ([Parsed] extends [T] ? NonUnknown<T> : never);

export type NonUnknown<T> = unknown extends T ? never : unknown;

/** What a path can be written in: an object, or a parsed document. */
export type Editable<T> = (T & object) | ParsedDocument<T>;

/** `T`, and an object even where `T` is not known, as in `ReturnType<typeof setIn>`. */
export type Edited<T> = T & (unknown extends T ? object : unknown);

/** What is found at a path. Any part of a parsed document has the type of the whole, whatever the path. */
export type CurrentAt<T, P extends Path> = [Parsed] extends [T] ? T | undefined : ValueAt<T, P>;
