import { resolve } from 'node:path';
import { listExports } from '../../scripts/lib/layout.js';
import { evaluate, node, write } from './support/consumer';

const names = listExports()
  .filter(({ isClass }) => isClass)
  .map(({ name }) => name);

it('the ESM and CommonJS copies understand the containers of each other', () => {
  const results = evaluate(
    'two-copies.mjs',
    `import { createRequire } from 'node:module';
    import * as esm from 'sheaves';
    const cjs = createRequire(import.meta.url)('sheaves');
    const items = () => [['a', [1]], ['b', [2]]];
    const options = { ttl: Infinity };
    const results = [];
    for (const name of ${JSON.stringify(names)}) {
      for (const [own, other] of [[esm, cjs], [cjs, esm]]) {
        const container = new own[name](items(), options);
        const copy = other.cloneDeep(container);
        results.push({
          name,
          areTwoClasses: own[name] !== other[name],
          equal: other.isEqual(container, new other[name](items(), options)),
          unequal: !other.isEqual(container, new other[name]([['a', [1]], ['b', [3]]], options)),
          cloned: copy !== container && copy instanceof own[name] && own.isEqual(copy, container),
          native: own.isEqual(structuredClone(other.toNative(container)), own.toNative(container)),
          json: other.stringifyJson(container) === own.stringifyJson(container),
          constructed: own.isEqual(new other[name](container, options), container),
        });
      }
    }
    console.log(JSON.stringify(results));`,
  );
  expect(results).toHaveLength(2 * names.length);
  expect(results.filter((result) => Object.values(result).includes(false))).toEqual([]);
});

it('every container is the default import of its own path in a .mjs file', () => {
  const source = `${names.map((name) => `import ${name} from 'sheaves/${name}';`).join('\n')}
    console.log(JSON.stringify([${names}].map((Class) => new Class([[1, 2]], { ttl: Infinity }).size)));`;
  expect(evaluate('defaults.mjs', source)).toEqual(names.map(() => 1));
});

it('every container works in a Jest project with no configuration', () => {
  write('jest-containers/package.json', '{}');
  write(
    'jest-containers/a.test.js',
    `it.each(${JSON.stringify(names)})('%s', (name) => {
      expect([...new (require('sheaves')[name])([[1, 2]], { ttl: Infinity })]).toEqual([[1, 2]]);
    });`,
  );
  const config = write('jest-containers/jest.config.json', '{}');
  const report = JSON.parse(node(resolve('node_modules/jest/bin/jest.js'), '--json', '-c', config));
  expect(report.numPassedTests).toBe(names.length);
});
