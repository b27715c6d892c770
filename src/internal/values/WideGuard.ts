/**
 * A type guard that takes more than the items' own type, as `isString` takes `unknown`.
 * @snippet omit
 */
export type WideGuard<Wide, S extends Wide> = (item: Wide, index: number) => item is S;
