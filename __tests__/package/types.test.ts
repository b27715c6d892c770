import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { listExports } from '../../scripts/lib/layout.js';
import { consumer, node, write } from './support/consumer';

// TSC names another compiler's bin/tsc, as `npm run test:compilers` does.
const tsc = resolve(process.env.TSC ?? 'node_modules/typescript/bin/tsc');
const [major, minor] = node(tsc, '--version').match(/\d+/g).map(Number);

const everyPath = listExports()
  .map(
    ({ name, path }, index) =>
      `export { ${name} as named${index}, default as default${index} } from 'sheaves/${path}';`,
  )
  .join('\n');

const SETUPS = [
  ['node16 as ES modules', 'module', { module: 'node16', lib: ['es2022'] }],
  ['node16 as CommonJS', 'commonjs', { module: 'node16', lib: ['es2022'] }],
  [
    'bundler, with the newest libraries',
    'module',
    { module: 'esnext', moduleResolution: 'bundler', lib: ['esnext', 'dom'] },
  ],
];
// TypeScript 6 deprecates node10, and 7 no longer has it.
if (major < 7) {
  const ignoreDeprecations = major === 6 ? '6.0' : undefined;
  SETUPS.push([
    'node10',
    'commonjs',
    { module: 'commonjs', moduleResolution: 'node10', lib: ['es2022'], ignoreDeprecations },
  ]);
}

describe(`a consumer on TypeScript ${major}`, () => {
  it.each(SETUPS)('gets the right types, and errors for wrong uses, under %s', (name, type, options) => {
    const folder = `types-${name.replace(/\W+/g, '-')}`;
    cpSync('__tests__/types', `${consumer}/${folder}`, { recursive: true });
    write(`${folder}/package.json`, JSON.stringify({ type }));
    write(`${folder}/everyPath.ts`, everyPath);

    // A file named *.dom.ts shows how the package works with the DOM's types.
    const files = readdirSync(`${consumer}/${folder}`).filter(
      (file) => file.endsWith('.ts') && (options.lib.includes('dom') || !file.endsWith('.dom.ts')),
    );
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      target: 'es2022',
      types: [],
      declaration: true,
      outDir: 'out',
      ...options,
    };
    expect(
      node(tsc, '-p', write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files }))),
    ).toBe('');
  });

  it('can publish declarations of generic functions whose return types are inferred', () => {
    write('library/package.json', '{ "type": "module" }');
    write(
      'library/wrappers.ts',
      `import { mapValues, omit, pick } from 'sheaves';
      export const idOf = <T extends { id: number }>(row: T) => pick(row, ['id']);
      export const withoutId = <T extends { id: number }>(row: T) => omit(row, ['id']);
      export const asText = <T extends object>(row: T) => mapValues(row, String);`,
    );
    write(
      'library/user.ts',
      `import { withoutId } from './out/wrappers.js';
      export const kg: number = withoutId({ id: 1, kg: 2 }).kg;`,
    );
    const compile = (file, options) => {
      const compilerOptions = { strict: true, module: 'node16', lib: ['es2022'], types: [], ...options };
      return node(
        tsc,
        '-p',
        write('library/tsconfig.json', JSON.stringify({ compilerOptions, files: [file] })),
      );
    };
    expect(compile('wrappers.ts', { declaration: true, outDir: 'out' })).toBe('');
    expect(compile('user.ts', { skipLibCheck: false, noEmit: true })).toBe('');
  });

  it('compiles the examples of the TypeScript guide, each alone', () => {
    const sections = readFileSync('docs/typescript.md', 'utf8').split(/^(?=## )/m);
    const hasIteratorHelpers = major > 5 || minor >= 6;
    const blocks = sections
      .filter((section) => hasIteratorHelpers || !section.includes('`lib: ["esnext"]`'))
      .flatMap((section) => Array.from(section.matchAll(/^```ts\n([^]*?)^```/gm), (block) => block[1]));
    blocks.forEach((block, index) => write(`typescript-guide/example${index}.ts`, block));
    const compilerOptions = { strict: true, module: 'node16', lib: ['esnext'], types: [], noEmit: true };

    expect(blocks.length).toBeGreaterThan(0);
    expect(
      node(tsc, '-p', write('typescript-guide/tsconfig.json', JSON.stringify({ compilerOptions }))),
    ).toBe('');
  });
});
