import { rangeError } from '../internal/errors/errors';

/**
 * Makes a stand-in for `Math.random` whose sequence follows from a seed.
 *
 * A seed gives the same sequence on every engine and in every release. The generator is SFC32, which can be
 * predicted from its output, so never use it for secrets. O(1) per number.
 *
 * @param seed - A finite number or a string. A number counts as its text, so `7` and `'7'` are one seed.
 * @returns A function that gives numbers in [0, 1), each with 53 random bits.
 * @keywords deterministic random, reproducible, PRNG, seedrandom, random.seed
 * @example
 * const random = seededRandom(42);
 * [random(), random()].map((n) => Math.floor(n * 100)); // => [1, 93]
 * seededRandom('rye')() === seededRandom('rye')(); // => true
 */
export function seededRandom(seed: number | string): () => number {
  if (typeof seed !== 'string' && !Number.isFinite(seed)) {
    throw rangeError('seededRandom', 'seed must be a finite number or a string', seed);
  }

  let a = 0;
  let b = 0;
  let c = 0;
  let counter = 1;
  const nextWord = (): number => {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  };

  for (const character of `${seed}`) {
    a ^= character.codePointAt(0)!;
    // Stirring keeps similar seeds from giving similar sequences.
    for (let round = 0; round < 16; round++) nextWord();
  }
  for (let round = 0; round < 16; round++) nextWord();
  return () => ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) / 2 ** 53;
}
