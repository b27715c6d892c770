/**
 * A type guard in an overload that snippets do without. It may take more than the items' own type, as `isString` does.
 * @snippet omit
 */
export type WideGuard<Wide, S extends Wide> = (item: Wide, index: number) => item is S;
