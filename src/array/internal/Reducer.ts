/**
 * The callback of the first overload of a fold, whose defaults give `any` items for `any` data. The last overload
 * cannot have them: it would become the last of `reduce<T>` too, and change what that type means.
 * @snippet omit
 */
export type Reducer<T, R> = (result: R, item: T, index: number) => R;
