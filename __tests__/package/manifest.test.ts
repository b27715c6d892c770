import { existsSync, readFileSync } from 'node:fs';
import { installed, run } from './support/consumer';

const tool = (...args) => run('npx', ['--no', '--', ...args], process.cwd());

describe('the manifest', () => {
  it('has no runtime dependency', () => {
    const manifest = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'));
    expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual(['devDependencies']);
  });

  it('ships the declarations of a helper only if a signature reaches it', () => {
    const isShipped = (path) =>
      ['esm', 'cjs'].map((format) => existsSync(`${installed}/dist/${format}/${path}`));
    expect(isShipped('internal/names/PropertyName.d.ts')).toEqual([true, true]);
    expect(isShipped('internal/errors/describeValue.js')).toEqual([true, true]);
    expect(isShipped('internal/errors/describeValue.d.ts')).toEqual([false, false]);
  });

  it('satisfies publint', () => {
    expect(tool('publint', 'run', process.env.SHEAVES_TARBALL, '--strict', '--level', 'warning')).toContain(
      'All good',
    );
  });

  it('has types that match the JavaScript under every kind of resolution', () => {
    // The tool cannot list a wildcard export, so it is given one path of each kind.
    const paths = ['.', './chunk', './maps', './maps/mapValues', './SortedMap', './lite'];
    expect(tool('attw', process.env.SHEAVES_TARBALL, '--entrypoints', ...paths)).toContain(
      'No problems found',
    );
  });
});
