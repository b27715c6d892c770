import fc from 'fast-check';
import { mergeWith } from '../../src/maps/mergeWith';
import { mergeDeep } from '../../src/object/mergeDeep';
import { trickyMap, mapOf, expectEntries, distinct } from './support';

describe('maps.mergeWith', () => {
  const resolve = (...args) => args;

  it('resolves a key that holds undefined', () => {
    expectEntries(mergeWith(mapOf({ a: undefined }), mapOf({ a: 1 }), resolve), [['a', [undefined, 1, 'a']]]);
  });

  it('resolves the shared keys and no others', () => {
    fc.assert(
      fc.property(trickyMap, trickyMap, (a, b) => {
        const valueOf = (key) =>
          a.has(key) && b.has(key) ? [a.get(key), b.get(key), key] : (a.has(key) ? a : b).get(key);
        const model = distinct([...a.keys(), ...b.keys()]).map((key) => [key, valueOf(key)]);
        expectEntries(mergeWith(a, b, resolve), model);
      }),
    );
  });

  it('takes mergeDeep to resolve, which ignores the key', () => {
    const merged = mergeWith(new Map([['db', { host: 'a' }]]), new Map([['db', { port: 1 }]]), mergeDeep);
    expect(merged.get('db')).toEqual({ host: 'a', port: 1 });
  });
});
