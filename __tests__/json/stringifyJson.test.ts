import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { stringifyJson } from '../../src/json/stringifyJson';
import { Crate, nest } from '../support/deep';

describe('stringifyJson', () => {
  it("writes a Map's keys in its order, and leaves out what JSON has no value for", () => {
    const map = new Map().set('z', 0).set(7, 0).set('gone', undefined).set(2n, 0).set('__proto__', 0);
    expect(stringifyJson(map)).toBe('{"z":0,"7":0,"2":0,"__proto__":0}');
  });

  it('writes Sets and containers by their kind, not by their toJSON', () => {
    const value = [
      new Set([2, undefined]),
      new Crate('set', [1]),
      new Crate('list', []),
      new Crate('map', [['a', 1]]),
    ];
    expect(stringifyJson(value)).toBe('[[2,null],[1],[],{"a":1}]');
  });

  it('writes a bigint as digits', () => {
    expect(stringifyJson([-(10n ** 30n), Object(1n)])).toBe(`[-1${'0'.repeat(30)},1]`);
  });

  it('obeys a toJSON on BigInt.prototype, as the built-in does', () => {
    const value = [1n, { id: Object(2n) }];
    BigInt.prototype.toJSON = function (key) {
      return `${key}:${this}`;
    };
    const [text, expected] = [stringifyJson(value), JSON.stringify(value)];
    delete BigInt.prototype.toJSON;
    expect([text, expected]).toEqual(['["0:1",{"id":"id:2"}]', text]);
  });

  it('takes the indent in third place, as the built-in does', () => {
    const value = { b: [1], a: 2 };
    for (const space of [2, '\t', null, undefined]) {
      expect(stringifyJson(value, null, space)).toBe(JSON.stringify(value, null, space));
    }
    expect(stringifyJson(value, { sortKeys: true }, 1)).toBe(JSON.stringify({ a: 2, b: [1] }, undefined, 1));
  });

  it('ignores the index and the array that a callback gets', () => {
    expect([[1], [2], [3]].map(stringifyJson)).toEqual(['[1]', '[2]', '[3]']);
  });

  it.each([[() => 1], [['id']]])('refuses the replacer %p', (replacer) => {
    expect(() => stringifyJson({ id: 1, token: 't' }, replacer)).toThrow(/{ indent: 2 }.*for a replacer/);
  });

  it('sorts keys by code unit at every depth', () => {
    expect(stringifyJson({ b: new Map().set(9, 0).set(10, [2, 1]), B: 0 }, { sortKeys: true })).toBe(
      '{"B":0,"b":{"10":[2,1],"9":0}}',
    );
  });

  it.each([null, true, undefined, {}, Symbol('key')])('refuses the Map key %p', (key) => {
    expect(() => stringifyJson(new Map([[key, 1]]))).toThrow(/^stringifyJson: a Map key must be a string/);
  });

  it('refuses two keys with the same text', () => {
    expect(() => stringifyJson(new Map().set(1, 0).set('1', 0))).toThrow(
      new TypeError('stringifyJson: the keys of a Map must differ as text, got "1"; it comes twice'),
    );
  });

  it('names a cycle, and does not mistake a shared value for one', () => {
    const root = { rows: [0, new Map()] };
    expect(stringifyJson([root, root])).toBe('[{"rows":[0,{}]},{"rows":[0,{}]}]');
    root.rows[1].set('up', root);
    expect(() => stringifyJson(root)).toThrow(
      new TypeError('stringifyJson: the value must not contain itself, got a cycle at rows.1.up'),
    );
  });

  it('finds a cycle that runs through toJSON, and shortens a long path', () => {
    const looping = { toJSON: () => ({ again: looping }) };
    expect(() => stringifyJson(nest((inner) => [inner], looping, 50))).toThrow(
      `got a cycle at ...${`${'0.'.repeat(50)}again`.slice(-80)}`,
    );
  });

  it('calls toJSON as the built-in does', () => {
    const echo = { toJSON: (key) => [key] };
    const value = [
      echo,
      { echo, no: { toJSON() {} }, data: { toJSON: 1 } },
      Object.assign(() => 1, echo),
      () => 1,
    ];
    expect(stringifyJson(value)).toBe(JSON.stringify(value));
    expect(stringifyJson(echo)).toBe('[""]');
  });

  it('writes raw JSON as the built-in does, where the engine has it', () => {
    const { isRawJSON } = JSON;
    const raw = JSON.rawJSON?.('1e1000') ?? Object.freeze({ rawJSON: '1e1000' });
    JSON.isRawJSON ??= (value) => value === raw;
    const text = stringifyJson([raw], { indent: 1 });
    JSON.isRawJSON = isRawJSON;
    expect(text).toBe(`[\n ${JSON.stringify(raw)}\n]`);
  });

  it("recognises another realm's values", () => {
    const value = runInNewContext('({ a: new Map([[1, new Set([Object(2), new Date(0)])]]) })');
    expect(stringifyJson(value)).toBe('{"a":{"1":[2,"1970-01-01T00:00:00.000Z"]}}');
  });

  it('gives the text of JSON.stringify for all that it can write', () => {
    const anything = fc.anything({
      withBoxedValues: true,
      withDate: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    const indent = fc.constantFrom(undefined, 0, 2, 12, Infinity, '', '\t', 'abcdefghijkl');
    fc.assert(
      fc.property(anything, indent, (value, indent) => {
        expect(stringifyJson(value, { indent })).toBe(JSON.stringify(value, null, indent));
      }),
      { numRuns: 300 },
    );
  });
});
