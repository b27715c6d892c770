import fc from 'fast-check';
import { LruMap } from '../../src/collections/LruMap';
import { memoize } from '../../src/function/memoize';
import { trickyValue } from '../support/arbitraries';

describe('memoize', () => {
  it('remembers undefined, but not a throw', () => {
    const fn = jest.fn().mockImplementationOnce(() => {
      throw new Error('first');
    });
    const run = memoize(fn);
    expect(run).toThrow('first');
    run();
    run();
    expect(fn).toHaveBeenCalledTimes(2);
  });

  it('gives `this` and the arguments to both functions', () => {
    const key = jest.fn(({ id }) => id);
    const fn = jest.fn(({ name }) => name);
    const owner = { run: memoize(fn, { key }) };
    expect([owner.run({ id: 1, name: 'a' }), owner.run({ id: 1, name: 'b' })]).toEqual(['a', 'a']);
    expect([key.mock.contexts[0], fn.mock.contexts[0]]).toEqual([owner, owner]);
  });

  it('keys a lone argument by itself, so that a WeakMap works and an entry can be deleted', () => {
    const run = memoize(() => ({}), { cache: new WeakMap() });
    const argument = {};
    const first = run(argument);
    expect(run(argument)).toBe(first);
    run.cache.delete(argument);
    expect(run(argument)).not.toBe(first);
  });

  it('keeps one entry for a call of several arguments, so that the cache bounds them', () => {
    const fn = jest.fn();
    const run = memoize(fn, { cache: new LruMap([], { capacity: 2 }) });
    const shared = {};
    for (const n of [1, 2, 3, 3, 2, 1]) run(shared, n);
    expect([fn.mock.calls.map(([, n]) => n), run.cache.size]).toEqual([[1, 2, 3, 1], 2]);
  });

  it('cannot be fooled by a string that spells the key of a list', () => {
    const run = memoize((...args) => args.length);
    run(1, 2);
    expect(run(...run.cache.keys())).toBe(1);
  });

  it('lets a function call itself', () => {
    const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
    expect(fibonacci(70)).toBe(190392490709135);
  });

  it.each([null, {}, new Set()])('refuses the cache %p', (cache) => {
    expect(() => memoize(() => 1, { cache })).toThrow(
      /^memoize: cache must have get, set, has and delete, got /,
    );
  });

  it('runs again just when some argument differs', () => {
    const confusing = fc.constantFrom(
      {},
      {},
      [],
      () => 1,
      Symbol('s'),
      Symbol('s'),
      Symbol.for('s'),
      '\0',
      '1,1',
      '","',
      '#1',
      'null',
    );
    const calls = fc.array(fc.array(fc.oneof(trickyValue, confusing), { maxLength: 2 }), {
      maxLength: 150,
      size: 'max',
    });
    const same = (a, b) => a.length === b.length && a.every((value, index) => [value].includes(b[index]));
    fc.assert(
      fc.property(calls, (lists) => {
        let position;
        const run = memoize(() => position);
        const firsts = lists.map((args, index) => ((position = index), run(...args)));
        expect(firsts).toEqual(lists.map((args) => lists.findIndex((other) => same(args, other))));
      }),
    );
  });

  it('takes a function in place of the options as the key', () => {
    const nameOf = memoize(
      (user) => user.name,
      (user) => user.id,
    );
    expect([nameOf({ id: 1, name: 'Ann' }), nameOf({ id: 1, name: 'Bo' })]).toEqual(['Ann', 'Ann']);
  });

  it('uses a cache that is passed in place of the options, or assigned later', () => {
    const [first, second] = [new Map(), new Map()];
    const run = memoize(String, first);
    run(1);
    run.cache = second;
    run(2);
    expect([[...first.keys()], [...second.keys()]]).toEqual([[1], [2]]);
  });

  it('ignores the index that it gets as a callback', () => {
    const [, negative] = [String, (n) => -n].map(memoize);
    expect(negative(1)).toBe(-1);
  });
});
