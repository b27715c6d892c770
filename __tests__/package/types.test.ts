import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { listExports } from '../../scripts/lib/layout.js';
import { compilers } from './support/compilers';
import { consumer, write } from './support/consumer';

const everyPath = listExports()
  .map(
    ({ name, path }, index) =>
      `export { ${name} as named${index}, default as default${index} } from 'sheaves/${path}';`,
  )
  .concat("export * as lite from 'sheaves/lite';")
  .join('\n');

function setupsFor(major) {
  const setups = [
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
    setups.push([
      'node10',
      'commonjs',
      { module: 'commonjs', moduleResolution: 'node10', lib: ['es2022'], ignoreDeprecations },
    ]);
  }
  return setups;
}

describe.each(compilers)('a consumer on TypeScript $version', ({ version, major, minor, compile }) => {
  it.each(setupsFor(major))(
    'gets the right types, and errors for wrong uses, under %s',
    (name, type, options) => {
      const folder = `types-${version}-${name.replace(/\W+/g, '-')}`;
      cpSync('__tests__/types', `${consumer}/${folder}`, { recursive: true });
      write(`${folder}/package.json`, JSON.stringify({ type }));
      write(`${folder}/everyPath.ts`, everyPath);

      // A file named *.dom.ts shows how the package works with the DOM's types.
      const files = readdirSync(`${consumer}/${folder}`).filter(
        (file) => file.endsWith('.ts') && (options.lib.includes('dom') || !file.endsWith('.dom.ts')),
      );
      expect(
        compile(folder, files, { declaration: true, emitDeclarationOnly: true, outDir: 'out', ...options }),
      ).toEqual([]);
    },
  );

  it('compiles the examples of the TypeScript guide, each alone', () => {
    const folder = `typescript-guide-${version}`;
    const sections = readFileSync('docs/typescript.md', 'utf8').split(/^(?=## )/m);
    const hasIteratorHelpers = major > 5 || minor >= 6;
    const blocks = sections
      .filter((section) => hasIteratorHelpers || !section.includes('`lib: ["esnext"]`'))
      .flatMap((section) => Array.from(section.matchAll(/^```ts\n([^]*?)^```/gm), (block) => block[1]));
    blocks.forEach((block, index) => write(`${folder}/example${index}.ts`, block));

    expect(blocks.length).toBeGreaterThan(0);
    expect(compile(folder, ['*.ts'], { module: 'node16', lib: ['esnext'], noEmit: true })).toEqual([]);
  });
});
