import fc from 'fast-check';
import { countBy } from '../../src/group/countBy';
import { groupBy } from '../../src/group/groupBy';
import { MIN_LONG_LIST } from '../../src/group/internal/isShortList';
import { keyBy } from '../../src/group/keyBy';

// An array is no property key by type, but parsed JSON can hold one, and it turns into its text.
const key = fc.constantFrom(
  '__proto__',
  ['__proto__'],
  'constructor',
  'valueOf',
  'x',
  1,
  '1',
  -0,
  NaN,
  undefined,
  Symbol('key'),
);
const aroundThreshold = fc.array(key, { minLength: MIN_LONG_LIST - 2, maxLength: MIN_LONG_LIST + 1 });
const ownEntries = (object) =>
  Reflect.ownKeys(object).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)]);

describe.each(Object.entries({ groupBy, keyBy, countBy }))('%s', (_, fn) => {
  it('gives for a short or a long array what it gives for an iterator', () => {
    fc.assert(
      fc.property(fc.oneof(fc.array(key), aroundThreshold), (keys) => {
        const indices = [...keys.keys()];
        const results = [
          fn(indices, (__, index) => keys[index]),
          fn(indices.values(), (index) => keys[index]),
        ];
        expect(ownEntries(results[0])).toEqual(ownEntries(results[1]));
        for (const result of results) expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      }),
    );
  });

  it.each([[['read-only']], [7]])('neither reads nor writes an inherited %p', (value) => {
    const inputs = [['a', 'b'], Array(MIN_LONG_LIST).fill('a'), 'ab'];
    const run = (name) => inputs.map((items) => Object.values(fn(items, () => name)));
    const expected = run('ordinary');
    let actual;
    Object.defineProperty(Object.prototype, 'inherited', { value, configurable: true });
    try {
      actual = run('inherited');
    } finally {
      delete Object.prototype.inherited;
    }
    expect(actual).toEqual(expected);
  });
});
