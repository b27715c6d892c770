/**
 * The index that `Array#map` passes where a name `P` belongs. A literal number is still refused, as it would be ignored.
 * @snippet omit
 */
export type CallbackIndex<P> = number extends P ? number : never;
