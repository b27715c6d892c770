import { runInNewContext } from 'node:vm';
import { setOwn } from '../../src/internal/objects/setOwn';

describe('setOwn', () => {
  it.each([['__proto__'], [['__proto__']], [Object('__proto__')]])('makes an own property of %p', (key) => {
    const object = {};
    setOwn(object, key, { admin: true });
    expect([Object.keys(object), object.admin]).toEqual([['__proto__'], undefined]);
  });

  it('shadows a member of a frozen Object.prototype', () => {
    const object = runInNewContext('Object.freeze(Object.prototype); ({})');
    setOwn(object, 'toString', 1);
    expect(Object.entries(object)).toEqual([['toString', 1]]);
  });
});
