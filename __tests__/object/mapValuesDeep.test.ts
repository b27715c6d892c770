import fc from 'fast-check';
import { mapValuesDeep } from '../../src/object/mapValuesDeep';
import { inspectAll } from '../support/inspectAll';
import { snippetOf } from '../support/snippetOf';
import { branch, settings, symbol } from './samples';

describe('mapValuesDeep', () => {
  it('visits the leaves in the order of the document, with their keys', () => {
    const [date, map] = [new Date(0), new Map([['x', 1]])];
    const fn = jest.fn();
    mapValuesDeep({ a: { b: date }, c: [map, , []], d: null }, fn);
    expect(fn.mock.calls).toEqual([
      [date, 'b'],
      [map, 0],
      [undefined, 1],
      [null, 'd'],
    ]);
  });

  it('does not look into a result, nor under a symbol', () => {
    expect(mapValuesDeep({ a: 1, [symbol]: 2 }, (n) => ({ n }))).toEqual({ a: { n: 1 }, [symbol]: 2 });
  });

  it('maps a value that is itself a leaf', () => {
    expect(mapValuesDeep(7, (n, key) => [n, key])).toEqual([7, undefined]);
  });

  it('maps a shared object once, and keeps the shape of a cycle', () => {
    const shared = { n: 1 };
    const value = [shared, shared];
    value.push(value);
    const copy = mapValuesDeep(value, (n) => n + 1);
    expect(copy[0]).toEqual({ n: 2 });
    expect(copy[1]).toBe(copy[0]);
    expect(copy[2]).toBe(copy);
  });

  it('maps a key named __proto__ as any other', () => {
    const copy = mapValuesDeep(JSON.parse('{"__proto__":1,"a":{"__proto__":{"b":2}}}'), (n) => [n]);
    expect(JSON.stringify(copy)).toBe('{"__proto__":[1],"a":{"__proto__":{"b":[2]}}}');
    expect(Object.getPrototypeOf(copy.a)).toBe(Object.prototype);
  });

  it("maps what JSON.stringify's replacer would", () => {
    const mark = (leaf, key) => `${key}=${leaf}`;
    const replacer = (key, part) => (part && typeof part === 'object' ? part : mark(part, key));
    fc.assert(
      fc.property(settings, (value) => {
        expect(JSON.stringify(mapValuesDeep(value, mark))).toBe(JSON.stringify(value, replacer));
      }),
    );
  });

  it('has a snippet that agrees', () => {
    const snippet = snippetOf('mapValuesDeep');
    const pair = (leaf, key) => [leaf, key];
    fc.assert(
      fc.property(
        branch,
        (value) =>
          void expect(inspectAll(snippet([value], pair))).toBe(inspectAll(mapValuesDeep([value], pair))),
      ),
    );
  });
});
