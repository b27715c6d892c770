/** The next number of a random source. One outside its range would lose items or invent them, so it throws. */
export function drawFraction(caller: string, random: () => number): number {
  const fraction = random();
  if (fraction >= 0 && fraction < 1) return fraction;
  throw new RangeError(`${caller}: random must give a number in [0, 1), got ${fraction}`);
}
