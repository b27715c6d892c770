import fc from 'fast-check';
import { seededRandom } from '../../src/random/seededRandom';
import { bias, evenly } from '../support/frequencies';

const draws = (random, length) => Array.from({ length }, () => random());
const upTo = (length) => evenly([...Array(length).keys()]);

describe('seededRandom', () => {
  // Users store seeds. These numbers are part of the public contract, and must never be updated.
  it.each([
    [0, 0.609211000218274, 0.9992189069430594, 0.9320882062122728],
    [42, 0.015780931113002605, 0.938146105399582, 0.23442068632356583],
    [-1.5, 0.6646785445473243, 0.29905001293568445, 0.9073259569215789],
    ['', 0.22070574447598978, 0.9230338222315209, 0.36552568636776617],
    ['rye 🌾', 0.8838691075374885, 0.7905929480306613, 0.6445694147298596],
  ])('gives for the seed %p the sequence that every release gives', (seed, first, second, thousandth) => {
    const sequence = draws(seededRandom(seed), 1000);
    expect([sequence[0], sequence[1], sequence[999]]).toEqual([first, second, thousandth]);
  });

  it.each([undefined, null, NaN, Infinity, 1n, {}])('refuses a seed of %p', (seed) => {
    expect(() => seededRandom(seed)).toThrow(/^seededRandom: seed must be a finite number or a string, got /);
  });

  it('is even in its high bits, its lowest bits and its successive pairs', () => {
    expect(bias((random) => Math.floor(random() * 64), upTo(64))).toBeLessThan(1);
    expect(bias((random) => (random() * 2 ** 53) % 64, upTo(64))).toBeLessThan(1);
    expect(bias((random) => Math.floor(random() * 8) * 8 + Math.floor(random() * 8), upTo(64))).toBeLessThan(
      1,
    );
  });

  it('starts evenly, and never twice alike, over consecutive seeds', () => {
    const starts = [];
    const start = () => starts[starts.push(seededRandom(starts.length)()) - 1];
    expect(bias(() => Math.floor(start() * 64), upTo(64))).toBeLessThan(1);
    expect(new Set(starts).size).toBe(starts.length);
  });

  it('stays in [0, 1), and treats a number as its text', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (seed) => {
        const sequence = draws(seededRandom(seed), 20);
        expect(sequence.filter((n) => n >= 0 && n < 1)).toEqual(draws(seededRandom(String(seed)), 20));
        expect(sequence).toEqual(draws(seededRandom(seed), 20));
      }),
    );
  });
});
