/** Accepts an integer of either sign. The infinities pass too, as positions beyond either end. */
export function assertInteger(caller: string, name: string, value: number): void {
  if (Math.floor(Number(value)) !== value) {
    throw new RangeError(`${caller}: ${name} must be an integer, got ${value} (${typeof value})`);
  }
}
