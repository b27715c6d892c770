// Compiles the type table, and with it the programs of past releases, which saves a run of each compiler.
import { readdirSync, readFileSync } from 'node:fs';
import releases from '../released/releases.json';
import { programsOf } from '../typeTable/programs';
import { table } from '../typeTable/table';
import { compilers } from './support/compilers';
import { consumer, installed, write } from './support/consumer';

/** A declaration that names its types has a few hundred characters. One that writes them out has thousands. */
const SMALL = 1500;
const OPTIONS = { module: 'node16', lib: ['es2022', 'dom'], rootDir: '.' };

const barrel = readFileSync(`${installed}/dist/esm/index.d.ts`, 'utf8');
const barrelNames = Array.from(
  barrel.matchAll(/^export (?:type )?(?:\{ |\* as )(\w+)/gm),
  ([, name]) => name,
);

describe.each(compilers)('on TypeScript $version', ({ version, compile }) => {
  const folder = `type-table-${version}`;
  let errors;

  beforeAll(() => {
    for (const [file, text] of Object.entries(programsOf(table, barrelNames)))
      write(`${folder}/${file}`, text);
    for (const release of Object.keys(releases)) {
      write(`${folder}/released/${release}.ts`, readFileSync(`__tests__/released/${release}.ts`));
    }
    const emit = { declaration: true, emitDeclarationOnly: true, outDir: 'out' };
    errors = compile(folder, ['library', 'released'], { ...OPTIONS, ...emit });
  });

  it.each(Object.keys(releases))('the programs of %s still compile', (release) => {
    expect(errors.filter((error) => error.startsWith(`released/${release}.ts`))).toEqual([]);
    expect(readdirSync(`${consumer}/${folder}/out/released`)).toContain(`${release}.d.ts`);
  });

  it("each call has its row's type: as written, through a wrapper, and on `any`", () => {
    expect(errors.filter((error) => !error.startsWith('released/'))).toEqual([]);
  });

  it('an exported generic wrapper emits a small declaration', () => {
    const emitted = `${consumer}/${folder}/out/library`;
    const declarations = readdirSync(emitted).flatMap((file) =>
      readFileSync(`${emitted}/${file}`, 'utf8').split(/^(?=export )/m),
    );
    expect(declarations.length).toBeGreaterThan(table.length);
    expect(declarations.filter(({ length }) => length > SMALL).map((text) => text.slice(0, 80))).toEqual([]);
  });

  it('that declaration compiles, and gives its callers the right type', () => {
    expect(compile(folder, ['user'], { ...OPTIONS, noEmit: true })).toEqual([]);
  });
});
