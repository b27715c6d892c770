/**
 * A parameter that only data typed `any` fits, for a first overload that gives its callback `any` items.
 *
 * Where a result depends on what fails a guard, the ordinary overload cannot have the defaults for that: `S = T` would
 * leave nothing to fail in `partition<Row>(rows, guard)`, and `S = never` nothing to pass a test typed `any`.
 * @snippet omit
 */
export type Untyped = { readonly 'data typed any': never };
