import fc from 'fast-check';
import { ImmutableSet } from '../../src/immutable/ImmutableSet';
import { hashOf } from '../../src/immutable/internal/hashOf';
import { trickyValue } from '../support/arbitraries';

const COUNT = 2 ** 14;
const many = (make) => Array.from({ length: COUNT }, (_, n) => make(n));
/** All the strings of 14 blocks, each one of two. If the blocks collide, so do the strings. */
const spelled = (zero, one) => (n) =>
  n
    .toString(2)
    .padStart(14, '0')
    .replace(/./g, (bit) => (+bit ? one : zero));
const thueMorse = (a, b, rounds) => (rounds ? thueMorse(a + b, b + a, rounds - 1) : a);

describe('the default hash', () => {
  it('makes an ImmutableSet agree with a Set on any keys', () => {
    const key = fc.oneof(trickyValue, fc.double(), fc.bigInt(), fc.string({ unit: 'binary' }), fc.anything());
    fc.assert(
      fc.property(fc.array(key), fc.array(key), (keys, others) => {
        const [set, model] = [new ImmutableSet(keys), new Set(keys)];
        expect(set.size).toBe(model.size);
        for (const probe of [...keys, ...others]) expect(set.has(probe)).toBe(model.has(probe));
      }),
    );
  });

  it('is the same for equal keys that were made in different ways', () => {
    const [oddNaN] = new Float64Array(new BigUint64Array([0xfff8_0000_dead_beefn]).buffer);
    const pairs = [
      [0, -0],
      [NaN, oddNaN],
      [3, Float64Array.of(3)[0]],
      [2n ** 200n, BigInt(2 ** 200)],
      ['ab'.repeat(50_000), Array(50_000).fill('ab').join('')],
      [Symbol.for('shared'), Symbol.for('shared')],
    ];
    for (const [a, b] of pairs) expect(hashOf(a)).toBe(hashOf(b));
  });

  it.each([
    ['strings that collide when multiplying by 31', spelled('Aa', 'BB')],
    ['strings that collide when multiplying by 33', spelled('Ez', 'FY')],
    [
      'strings that collide under every odd multiplier',
      spelled(thueMorse('a', 'b', 7), thueMorse('b', 'a', 7)),
    ],
    ['long strings that differ only in the middle', (n) => `${'x'.repeat(300)}${n}${'x'.repeat(300)}`],
    ['strings that differ only in length', (n) => '\0'.repeat(n >> 3) + 'abcdefgh'[n & 7]],
    ['fractions', (n) => n / COUNT],
    ['multiples of 2 ** 32', (n) => n * 2 ** 32],
    ['bigints with the same low bits', (n) => BigInt(n) << 64n],
    ['symbols with one description', () => Symbol('same')],
    ['registered symbols', (n) => Symbol.for(`key ${n}`)],
    ['frozen objects', () => Object.freeze({})],
    ['functions', () => () => {}],
  ])('spreads %s', (_, make) => {
    expect(new Set(many(make).map(hashOf)).size).toBeGreaterThan(COUNT * 0.99);
  });

  it('depends on a random seed', () => {
    const hashes = [0.25, 0.5].map((seed) => {
      const random = jest.spyOn(Math, 'random').mockReturnValue(seed);
      let hash;
      jest.isolateModules(
        () => (hash = jest.requireActual('../../src/immutable/internal/hashOf').hashOf('key')),
      );
      random.mockRestore();
      return hash;
    });
    expect(hashes[0]).not.toBe(hashes[1]);
  });

  it('neither reads nor writes an object key', () => {
    // Every trap of a revoked proxy throws.
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(new ImmutableSet().add(proxy).has(proxy)).toBe(true);
  });

  it('tells symbols apart where a WeakMap refuses them', () => {
    const [a, b] = [Symbol('same'), Symbol('same')];
    const refusing = jest.spyOn(WeakMap.prototype, 'set').mockImplementation(() => {
      throw new TypeError('Invalid value used as weak map key');
    });
    let found;
    try {
      const set = new ImmutableSet([a]);
      found = [set.has(a), set.has(b), hashOf(a) === hashOf(b)];
    } finally {
      refusing.mockRestore();
    }
    expect(found).toEqual([true, false, true]);
  });
});
