import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { setOwn } from '../../src/internal/objects/ownKeys';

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

  it.each([false, true])('does so in a bundle that is not in strict mode (minified: %p)', (minify) => {
    const [bundle] = buildSync({
      entryPoints: ['src/object/fromEntries.ts'],
      bundle: true,
      minify,
      globalName: 'bundled',
      write: false,
    }).outputFiles;
    const sloppy = bundle.text.replaceAll('"use strict";', '');
    const call = "JSON.stringify(bundled.fromEntries([['toString', 1], ['a', 2]]))";
    expect(runInNewContext(`Object.freeze(Object.prototype); ${sloppy}; ${call}`)).toBe(
      '{"toString":1,"a":2}',
    );
  });
});
