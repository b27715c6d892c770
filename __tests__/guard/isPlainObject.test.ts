import fc from 'fast-check';
import { isPlainObject } from '../../src/guard/isPlainObject';

describe('isPlainObject', () => {
  it('takes an object with no prototype, or with a constructor key', () => {
    expect([Object.create(null), { constructor: Map }].map(isPlainObject)).toEqual([true, true]);
  });

  it('refuses instances, heirs and tagged objects', () => {
    const others = [
      new (class {})(),
      Object.create({}),
      Object.create(Object.create(null)),
      Math,
      () => 1,
      new Error(),
    ];
    expect(others.filter(isPlainObject)).toEqual([]);
  });

  it('holds for just the objects of JSON', () => {
    fc.assert(fc.property(fc.json(), (text) => isPlainObject(JSON.parse(text)) === text.startsWith('{')));
  });
});
