import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { listExports } from '../../scripts/lib/layout.js';
import { evaluate, installed, node, write } from './support/consumer';

const entries = listExports();
const ids = entries.map(({ id }) => id).sort();

/** Source of a function that lists the values in a barrel. */
const LIST_IDS = `(barrel) => Object.entries(barrel)
  .flatMap(([name, value]) => typeof value === 'function' ? name : Object.keys(value).map((key) => name + '.' + key))
  .sort()`;

describe.each([
  ['ES modules', 'mjs', 'import'],
  ['CommonJS', 'cjs', 'require'],
])('%s', (_, extension, load) => {
  const program = (name, body) =>
    evaluate(
      `${name}.${extension}`,
      `(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`,
    );

  it('has every export in the barrel, and nothing else', () => {
    expect(program('barrel', `return (${LIST_IDS})(await ${load}('sheaves'));`)).toEqual(ids);
  });

  it('has every export at its own path, by name and as the default, and each container as one class', () => {
    const faulty = program(
      'paths',
      `const barrel = await ${load}('sheaves');
      const faulty = [];
      for (const { name, namespace, path, isClass } of ${JSON.stringify(entries)}) {
        const own = await ${load}('sheaves/' + path);
        if (typeof own[name] !== 'function' || own.default !== own[name]) faulty.push(path);
        if (namespace && (await ${load}('sheaves/' + namespace))[name] !== own[name]) faulty.push(path);
        if (isClass && !(new own.default([], { ttl: Infinity }) instanceof barrel[name])) faulty.push(path);
      }
      return faulty;`,
    );
    expect(faulty).toEqual([]);
  });

  it('has the flat functions in sheaves/lite', () => {
    const flat = entries.filter(({ namespace, isClass }) => !namespace && !isClass).map(({ id }) => id);
    expect(program('lite', `return (${LIST_IDS})(await ${load}('sheaves/lite'));`)).toEqual(flat.sort());
  });

  it('resolves the scripts and the snippets', () => {
    const files = [
      'sheaves.min.js',
      'sheaves.min.mjs',
      'sheaves.core.min.js',
      'snippets/chunk.js',
      'snippets/maps/filter.ts',
    ];
    const resolver = load === 'import' ? 'import.meta.resolve' : 'require.resolve';
    const found = program(
      'files',
      `return ${JSON.stringify(files)}.map((file) => ${resolver}('sheaves/dist/' + file));`,
    );
    expect(found.map((path) => path.replace('file://', ''))).toEqual(
      files.map((file) => `${installed}/dist/${file}`),
    );
    expect(files.filter((file) => !existsSync(`${installed}/dist/${file}`))).toEqual([]);
  });

  it('hides every other file', () => {
    const paths = [
      'internal/fast/KeySet',
      'internal/sort/fast/sorts',
      'index',
      'containers',
      'node/index',
      'dist/esm/chunk.js',
      'dist/snippets/index.json',
      'array/chunk',
    ];
    const codes = program(
      'hidden',
      `const codes = [];
      for (const path of ${JSON.stringify(paths)}) {
        try { await ${load}('sheaves/' + path); codes.push('loaded'); } catch (error) { codes.push(error.code); }
      }
      return codes;`,
    );
    expect(codes).toEqual(paths.map(() => expect.stringMatching(/NOT_EXPORTED|NOT_FOUND/)));
  });
});

it('loads in a Jest project with no configuration', () => {
  write('jest-project/package.json', '{}');
  write(
    'jest-project/a.test.js',
    `it('loads', () => expect(require('sheaves').chunk('ab', 1)).toEqual([['a'], ['b']]));`,
  );
  const config = write('jest-project/jest.config.json', '{}');
  expect(
    JSON.parse(node(resolve('node_modules/jest/bin/jest.js'), '--json', '-c', config)).numPassedTests,
  ).toBe(1);
});

describe('the single files', () => {
  const manifest = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'));

  it.each(['unpkg', 'jsdelivr'])('the %s field names a script that defines the global', (field) => {
    const script = readFileSync(`${installed}/${manifest[field]}`, 'utf8');
    expect(runInNewContext(`${script}\n;(${LIST_IDS})(Sheaves)`)).toEqual(ids);
  });

  const idsAfter = (...files) => {
    const scripts = files.map((file) => readFileSync(`${installed}/dist/${file}`, 'utf8'));
    return runInNewContext(`${scripts.join('\n;')}\n;(${LIST_IDS})(Sheaves)`);
  };

  it('the core script leaves out the containers, the namespaces, json, async and lazy', () => {
    const leftOut = ['collections', 'immutable', 'maps', 'iter', 'asyncIter', 'json', 'async', 'lazy'];
    const core = entries.filter(({ folder }) => !leftOut.includes(folder)).map(({ id }) => id);
    expect(idsAfter('sheaves.core.min.js')).toEqual(core.sort());
  });

  it('a page that loads both scripts, in either order, has everything', () => {
    expect(idsAfter('sheaves.core.min.js', 'sheaves.min.js')).toEqual(ids);
    expect(idsAfter('sheaves.min.js', 'sheaves.core.min.js')).toEqual(ids);
  });

  it.each(['sheaves.min.js', 'sheaves.core.min.js', 'sheaves.min.mjs'])('%s is ASCII', (file) => {
    expect(readFileSync(`${installed}/dist/${file}`).findIndex((byte) => byte > 127)).toBe(-1);
  });

  it('the module twin exports the same', () => {
    const source = `import * as twin from './node_modules/sheaves/dist/sheaves.min.mjs';
      console.log(JSON.stringify((${LIST_IDS})(twin)));`;
    expect(evaluate('twin.mjs', source)).toEqual(ids);
  });
});
