import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { cloneDeep } from '../../src/object/cloneDeep';
import { mergeDeep } from '../../src/object/mergeDeep';
import { toNative } from '../../src/object/toNative';
import { canonical, Crate, nest, objectsIn, tree } from '../support/deep';

describe('cloneDeep', () => {
  it.each([
    new Date(5),
    new URL('https://example.com/a?b'),
    new URLSearchParams('a=1'),
    Object(1),
    Object('ab'),
    Object(false),
    Object(1n),
    Uint8Array.of(1, 2).buffer,
    Float64Array.of(1.5, NaN),
    BigInt64Array.of(1n),
    new DataView(Uint8Array.of(1, 2).buffer),
    Buffer.from('oat'),
    Object.assign(Object.create(null), { a: 1 }),
  ])('copies %p', (value) => {
    const copy = cloneDeep(value);
    expect(copy).not.toBe(value);
    expect(copy).toEqual(value);
    expect(copy.constructor?.name).toBe(value.constructor?.name);
  });

  it('gives a view its own buffer, of just its bytes', () => {
    const whole = Uint16Array.of(1, 2, 3);
    const copy = cloneDeep(whole.subarray(1, 2));
    whole.fill(0);
    expect([...new Uint16Array(copy.buffer)]).toEqual([2]);
  });

  it("keeps a RegExp's flags and position", () => {
    const copy = cloneDeep(Object.assign(/a/gy, { lastIndex: 3 }));
    expect([String(copy), copy.lastIndex]).toEqual(['/a/gy', 3]);
  });

  it("keeps an error's class, stack, cause and fields", () => {
    const error = Object.assign(new RangeError('far', { cause: { at: 1 } }), { code: ['E'] });
    const copy = cloneDeep(error);
    expect(copy).toBeInstanceOf(RangeError);
    expect([copy.message, copy.stack, copy.cause, { ...copy }]).toEqual([
      'far',
      error.stack,
      { at: 1 },
      { code: ['E'] },
    ]);
    expect(copy.cause).not.toBe(error.cause);
    expect(copy.code).not.toBe(error.code);
  });

  it('keeps a stack that an inherited getter gives, as in Firefox', () => {
    const stacks = new WeakMap();
    class Failure extends Error {
      get stack() {
        return stacks.get(this);
      }
    }
    const error = new Failure('far');
    delete error.stack;
    stacks.set(error, 'thrown here');
    expect([cloneDeep(error).stack, Object.keys(cloneDeep(error))]).toEqual(['thrown here', []]);
  });

  it.each([Object, Array, Map, Set, Date])('keeps a subclass of %p, and runs none of its code', (Base) => {
    const run = jest.fn();
    class Sub extends Base {}
    const value = new Sub();
    value.field = [1];
    value.set?.(1, 2);
    value.add?.(1);
    Object.defineProperties(Sub.prototype, { field: { set: run }, set: { value: run }, add: { value: run } });
    const copy = cloneDeep(value);
    expect(copy).toBeInstanceOf(Sub);
    expect([copy.field, copy.size]).toEqual([value.field, value.size]);
    expect(run).not.toHaveBeenCalled();
  });

  it('copies under symbols, and reads a getter once', () => {
    const key = Symbol();
    const read = jest.fn(() => [2]);
    const value = Object.defineProperty({ [key]: [1] }, 'lazy', { get: read, enumerable: true });
    const copy = cloneDeep(value);
    expect(copy).toEqual({ [key]: [1], lazy: [2] });
    expect(copy[key]).not.toBe(value[key]);
    expect(read).toHaveBeenCalledTimes(1);
  });

  it('gives Headers and FormData of their own', () => {
    const request = { headers: new Headers({ accept: 'oat' }), body: new FormData() };
    request.body.append('crop', 'oat');
    request.body.append('crop', 'rye');
    const copy = cloneDeep(request);
    expect([[...copy.headers], [...copy.body]]).toEqual([[...request.headers], [...request.body]]);
    copy.headers.set('accept', 'corn');
    copy.body.set('crop', 'corn');
    expect([request.headers.get('accept'), request.body.getAll('crop')]).toEqual(['oat', ['oat', 'rye']]);
  });

  it('shares a stream that only calls itself FormData', () => {
    const upload = Object.defineProperty({}, Symbol.toStringTag, { value: 'FormData' });
    expect(cloneDeep({ upload }).upload).toBe(upload);
  });

  it("keeps the index, the groups and the indices of a RegExp's match", () => {
    const match = /(?<y>\d+)/d.exec('in 1999');
    const copy = cloneDeep(match);
    expect([[...copy], copy.index, copy.input, copy.groups.y]).toEqual([
      ['1999', '1999'],
      3,
      'in 1999',
      '1999',
    ]);
    expect(copy.indices.groups.y).toEqual([3, 7]);
    expect(copy.groups).not.toBe(match.groups);
  });

  it.each([/a/, new URL('https://example.com/'), Object('ab'), new ArrayBuffer(1)])(
    'keeps a field of %p',
    (value) => {
      value.note = ['kept'];
      expect(cloneDeep(value).note).toEqual(['kept']);
    },
  );

  it('leaves raw JSON raw, as the other deep copies do', () => {
    const { isRawJSON } = JSON;
    const raw = JSON.rawJSON?.('1e1000') ?? Object.freeze({ __proto__: null, rawJSON: '1e1000' });
    JSON.isRawJSON ??= (value) => value === raw;
    const copies = [cloneDeep({ raw }), toNative({ raw }), mergeDeep({ raw: {} }, { raw })];
    JSON.isRawJSON = isRawJSON;
    for (const copy of copies) expect(copy.raw).toBe(raw);
  });

  it('shares what it cannot look into', () => {
    for (const value of [() => 1, new WeakMap(), Promise.resolve(), new SharedArrayBuffer(1)]) {
      expect(cloneDeep([value])[0]).toBe(value);
    }
  });

  it('keeps the shape of cycles and shared references', () => {
    const root = { map: new Map(), set: new Set(), crate: new Crate('map', []) };
    root.map.set(root, root.set.add(root.map));
    root.crate.items.push([root.crate, root]);
    const copy = cloneDeep(root);
    expect(copy.map.get(copy)).toBe(copy.set);
    expect(copy.set.has(copy.map)).toBe(true);
    expect(copy.crate.items[0][0]).toBe(copy.crate);
    expect(copy.crate.items[0][1]).toBe(copy);

    const shared = cloneDeep(nest((inner) => [inner, inner], 1, 300));
    expect(shared[0] === shared[1]).toBe(true);
  });

  it('fills a container only when its items are complete, inner containers too', () => {
    const seen = [];
    const inner = new Crate('list', [1]);
    const item = { inner, tags: new Set(['a']) };
    const onFill = ([{ inner, tags, root }]) => seen.push([...inner, ...tags, root.last.size]);
    const root = { first: new Set([2]), before: inner, outer: new Crate('set', [item], { onFill }), inner };
    root.last = root.first;
    item.root = root;
    cloneDeep(root);
    expect(seen).toEqual([[1, 'a', 1]]);
  });

  it("turns another realm's built-ins into its own", () => {
    const copy = cloneDeep(runInNewContext('[{}, [], new Map([[1, 2]]), new Set([1]), new Date(1), /a/]'));
    expect(copy.map((value) => value.constructor)).toEqual([Object, Array, Map, Set, Date, RegExp]);
    expect(copy).toEqual([{}, [], new Map([[1, 2]]), new Set([1]), new Date(1), /a/]);
  });

  it('gives an equal tree that shares no object', () => {
    fc.assert(
      fc.property(tree, (value) => {
        const copy = cloneDeep(value);
        const originals = new Set(objectsIn(value));
        expect(canonical(copy)).toBe(canonical(value));
        expect(objectsIn(copy).filter((object) => originals.has(object))).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});
