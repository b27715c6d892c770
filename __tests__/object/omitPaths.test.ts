import fc from 'fast-check';
import { omitPaths } from '../../src/object/omitPaths';
import { symbol } from './samples';
import { isRefused, isSelected, leavesIn, REFUSED, selection } from './selections';

describe('omitPaths', () => {
  it('copies only what leads to a removed property', () => {
    const team = { plan: { seats: 2 }, members: [{ token: 't', pet: {} }, { name: 'n' }] };
    const safe = omitPaths(team, ['members.*.token', 'plan.token']);
    expect(safe).toStrictEqual({ plan: { seats: 2 }, members: [{ pet: {} }, { name: 'n' }] });
    expect(safe.plan).toBe(team.plan);
    expect(safe.members[0].pet).toBe(team.members[0].pet);
    expect(safe.members[1]).toBe(team.members[1]);
  });

  it('goes through an index, spelt in any way, and shifts nothing', () => {
    const rows = [{ a: 1 }, { a: 2 }, { a: 3 }, { a: 4 }];
    expect(omitPaths(rows, ['0.a', '[1].a', [-1, 'a'], '[9].a', '[-9].a'])).toEqual([{}, {}, { a: 3 }, {}]);
  });

  it('takes * for every value of an object, symbols too', () => {
    const keys = { a: { pin: 1 }, [symbol]: { pin: 2 }, b: null };
    expect(omitPaths({ keys }, ['keys.*.pin'])).toStrictEqual({ keys: { a: {}, [symbol]: {}, b: null } });
    expect(omitPaths({ keys }, ['keys.*'])).toStrictEqual({ keys: {} });
  });

  it('has nothing to remove beyond a primitive or a missing key', () => {
    const object = { a: null, b: 'text' };
    expect(omitPaths(object, ['a.x', 'b.length', 'c.*.x', 'constructor.name'])).toStrictEqual(object);
  });

  it('removes a key that is not enumerable, and brings none to light', () => {
    const hiding = (key, value) => Object.defineProperty({}, key, { value });
    expect('pin' in omitPaths({ a: hiding('pin', 1) }, ['a.pin']).a).toBe(false);
    expect('a' in omitPaths(hiding('a', { pin: 1, other: 2 }), ['a.pin'])).toBe(false);
  });

  it('takes __proto__ for a key', () => {
    const safe = omitPaths(JSON.parse('{"__proto__":{"pin":1,"admin":true}}'), ['__proto__.pin']);
    expect([JSON.stringify(safe), safe.admin]).toEqual(['{"__proto__":{"admin":true}}', undefined]);
  });

  it('follows a path of 100,000 steps round a cycle', () => {
    const ring = { pin: 1 };
    ring.next = ring;
    const steps = Array(100_000).fill('next');
    const end = steps.reduce((node) => node.next, omitPaths(ring, [[...steps, 'pin']]));
    expect(Object.keys(end)).toEqual(['next']);
  });

  it.each(REFUSED)('refuses %p with %p', (object, paths, message) => {
    expect(() => omitPaths(object, paths)).toThrow(message);
  });

  it('keeps every leaf that no path covers, in its place, and no other', () => {
    fc.assert(
      fc.property(selection, ([root, paths]) => {
        if (isRefused(root, paths)) return expect(() => omitPaths(root, paths)).toThrow(TypeError);
        const kept = leavesIn(root).filter(([place]) => !isSelected(paths, place));
        expect(leavesIn(omitPaths(root, paths))).toEqual(kept);
      }),
      { numRuns: 300 },
    );
  });
});
