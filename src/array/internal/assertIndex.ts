/** An index to write at. It is below `length`, and counts from the end if negative. */
export function assertIndex(caller: string, index: number, length: number): void {
  if ((index | 0) !== index || index < -length || index >= length) {
    throw new RangeError(`${caller}: no index ${index} (${typeof index}) in ${length} items`);
  }
}
