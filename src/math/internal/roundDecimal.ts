/** Rounding to a multiple of a higher power of ten than this can only give 0 or an infinity. */
const MAX_EXPONENT = 309;

/**
 * Cuts a number's shortest decimal spelling after `precision` places, with no binary arithmetic to add noise.
 * `movesFromZero` gets the digits that were cut, which never end in 0, and says whether the last kept one goes up.
 */
export function roundDecimal(
  number: number,
  precision: number,
  movesFromZero: (cut: string) => boolean,
): number {
  if (number === 0 || !Number.isFinite(number)) return number;
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  const digits = mantissa!.replace('.', '');
  const keptCount = Number(exponent) + 1 + precision;
  if (keptCount >= digits.length) return number;

  const kept = keptCount > 0 ? BigInt(digits.slice(0, keptCount)) : 0n;
  const cut = keptCount >= 0 ? digits.slice(keptCount) : `0${digits}`;
  const rounded = movesFromZero(cut) ? kept + 1n : kept;
  return Math.sign(number) * Number(`${rounded}e${Math.min(-precision, MAX_EXPONENT)}`);
}
