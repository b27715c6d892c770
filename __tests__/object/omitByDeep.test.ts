import fc from 'fast-check';
import { isNil } from '../../src/guard/isNil';
import { omitByDeep } from '../../src/object/omitByDeep';
import { inspectAll } from '../support/inspectAll';
import { snippetOf } from '../support/snippetOf';
import { branch, settings, symbol } from './samples';

const isBlank = (value) => value === null || JSON.stringify(value) === '{}';

describe('omitByDeep', () => {
  it('tests an object after its own properties have gone', () => {
    expect(omitByDeep({ a: { b: { c: null } }, d: { e: 0, f: null } }, isBlank)).toEqual({ d: { e: 0 } });
  });

  it('tests properties innermost first, and never the items of an array', () => {
    const test = jest.fn(isNil);
    expect(omitByDeep({ a: [null, , { b: null }], c: 1 }, test)).toStrictEqual({
      a: [null, undefined, {}],
      c: 1,
    });
    expect(test.mock.calls.map(([, key]) => key)).toEqual(['b', 'a', 'c']);
  });

  it('shares what is not a plain object or an array, and what is under a symbol', () => {
    const value = {
      map: new Map([['a', null]]),
      bin: new (class {
        a = null;
      })(),
      [symbol]: { a: null },
    };
    const copy = omitByDeep(value, isNil);
    for (const key of Reflect.ownKeys(value)) expect(copy[key]).toBe(value[key]);
    expect(omitByDeep(value.bin, isNil)).toBe(value.bin);
  });

  it('keeps the shape of a cycle, and does not take the unfinished object for an empty one', () => {
    const value = { child: { note: null }, id: 1 };
    value.child.parent = value;
    const copy = omitByDeep(
      value,
      (part) => part === null || (Object.keys(part).length === 0 && typeof part === 'object'),
    );
    expect(Object.keys(copy.child)).toEqual(['parent']);
    expect(copy.child.parent).toBe(copy);
    expect(copy).not.toBe(value);
  });

  it('works through 100,000 levels', () => {
    let value = null;
    for (let level = 0; level < 100_000; level++) value = { inner: value };
    expect(omitByDeep(value, isBlank)).toEqual({});
  });

  it("drops what JSON.parse's reviver would", () => {
    function reviver(key, part) {
      return key && !Array.isArray(this) && isBlank(part) ? undefined : part;
    }
    fc.assert(
      fc.property(settings, (value) => {
        expect(JSON.stringify(omitByDeep(value, isBlank))).toBe(
          JSON.stringify(JSON.parse(JSON.stringify(value), reviver)),
        );
      }),
    );
  });

  it('has a snippet that agrees', () => {
    const snippet = snippetOf('omitByDeep');
    const test = (part, key) => !part || key === 'length';
    fc.assert(
      fc.property(
        branch,
        (value) =>
          void expect(inspectAll(snippet([value], test))).toBe(inspectAll(omitByDeep([value], test))),
      ),
    );
  });
});
