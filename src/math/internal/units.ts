/** Every finite number is a whole multiple of the smallest one, 2 ** -1074, which is called a unit here. */
const UNIT_BITS = 1074;

/** A finite number as an exact count of units. */
export function toUnits(value: number): bigint {
  let shift = UNIT_BITS;
  for (; !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << BigInt(shift);
}

/** The number nearest to a count of units that is at least 0. */
export function fromUnits(units: bigint): number {
  const excess = BigInt(Math.max(units.toString(16).length * 4 - 64, 0));
  const top = units >> excess;
  // A low bit stands in for all that was cut off, so that a near tie does not round as a tie.
  const sticky = top << excess === units ? 0n : 1n;
  return Number(top | sticky) * 2 ** (Number(excess) - UNIT_BITS);
}
