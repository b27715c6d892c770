/** What `parseJson` gives, without options. */
type Parsed = null | boolean | number | string | Parsed[] | Map<string, Parsed>;

/**
 * `T`, if it is the type of a whole parsed document. That may be a primitive, so it does not extend `object`.
 * @snippet omit
 */
export type ParsedDocument<T> = T & ([Parsed] extends [T] ? NonUnknown<T> : never);

type NonUnknown<T> = unknown extends T ? never : unknown;
