import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { mergeInPlace } from '../../src/in-place/mergeInPlace';
import { mergeAll } from '../../src/object/mergeAll';
import { branch, copyOf } from '../object/samples';
import { canonical, objectsIn } from '../support/deep';

describe('mergeInPlace', () => {
  it('changes the objects and Maps of the target, and replaces its arrays', () => {
    const [db, bins, tags] = [{ port: 1 }, runInNewContext('new Map([[1, 1]])'), ['a', 'b']];
    const target = { db, bins, tags };
    expect(mergeInPlace(target, { db: { host: 'h' }, bins: new Map([[2, 2]]), tags: ['c'] })).toBe(target);
    expect([db, [...bins.keys()], tags, target.tags]).toEqual([
      { port: 1, host: 'h' },
      [1, 2],
      ['a', 'b'],
      ['c'],
    ]);
  });

  it('takes an instance, a Map or an array for a target', () => {
    const client = Object.assign(new (class Client {})(), { retry: { limit: 1 } });
    expect(mergeInPlace(client, { retry: { delay: 2 } }).retry).toEqual({ limit: 1, delay: 2 });
    expect(mergeInPlace(new Map([[1, 1]]), new Map([[2, 2]])).size).toBe(2);
    expect(mergeInPlace([1, 2], [3])).toEqual([3]);
  });

  it('skips a missing source, and what a callback gets besides', () => {
    expect(mergeInPlace({ a: 1 }, null, undefined, { b: 2 })).toEqual({ a: 1, b: 2 });
    expect([{ a: 1 }, { b: 2 }].reduce(mergeInPlace, {})).toEqual({ a: 1, b: 2 });
    expect(mergeInPlace({}, { a: 1 }, 'key')).toEqual({ a: 1 });
  });

  it('checks every source before it changes anything', () => {
    const target = {};
    expect(() => mergeInPlace(target, { a: 1 }, new Map())).toThrow(
      'a source must be of the same kind as target',
    );
    expect(() => mergeInPlace(new Set(), {})).toThrow('target must be an object, a Map or an array');
    expect(target).toEqual({});
  });

  it('gives each place a copy of its own, so that a later merge changes one place and no source', () => {
    const base = { port: 1 };
    const target = mergeInPlace({}, { dev: base, live: base, env: process.env });
    mergeInPlace(target, { live: { port: 2 }, env: { MERGED_IN_PLACE: '1' } });
    expect([target.dev, target.live, base, process.env.MERGED_IN_PLACE]).toEqual([
      { port: 1 },
      { port: 2 },
      { port: 1 },
      undefined,
    ]);
  });

  it('never blends two marked objects, patches one with plain data, and shares one that has no props', () => {
    const element = (type, props) => ({ $$typeof: Symbol.for('element'), type, props });
    const context = { $$typeof: Symbol.for('context') };
    const target = {
      icon: element('a', { href: '/old' }),
      link: element('a', { href: '/old', id: 1 }),
      context: {},
    };
    mergeInPlace(target, { icon: element('button', {}), link: { props: { href: '/new' } }, context });
    expect([target.icon, target.link]).toEqual([
      element('button', {}),
      element('a', { href: '/new', id: 1 }),
    ]);
    expect(target.context).toBe(context);
  });

  it('takes a source that holds the target', () => {
    const target = { a: 1 };
    expect(mergeInPlace(target, { previous: target, a: 2 })).toEqual({ a: 2, previous: { a: 1 } });
  });

  it.each(['{"__proto__":{"x":1}}', '{"constructor":{"prototype":{"x":1}}}'])('takes %s as data', (json) => {
    for (const target of [{}, new (class Client {})()]) {
      mergeInPlace(target, JSON.parse(json), JSON.parse(json));
      expect([JSON.stringify(target), target.x, {}.x]).toEqual([json, undefined, undefined]);
    }
  });

  it('gives what mergeAll gives, and shares nothing with the sources', () => {
    const layer = branch.map((value) => ({ value }));
    fc.assert(
      fc.property(layer, fc.array(layer, { maxLength: 3 }), (base, sources) => {
        const before = canonical(sources);
        const merged = mergeInPlace(copyOf(base), ...sources);
        expect(canonical(merged)).toBe(canonical(mergeAll([base, ...sources])));
        expect(objectsIn(merged).filter((object) => objectsIn(sources).includes(object))).toEqual([]);
        expect(canonical(sources)).toBe(before);
      }),
    );
  });
});
