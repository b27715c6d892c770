// Times each tuned version beside its function's body. Both are bundled from the source, so no build is needed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { listExports } from '../../scripts/lib/layout.js';
import { formatCase } from '../lib/format.js';
import { compileWithoutHandOvers, filesOfBody, filesThatHandOver, handsOver } from '../lib/handOvers.js';
import { measurePair } from '../lib/measure.js';
import { loadSuites, selectCases, suiteFiles } from '../lib/suites.js';

const entries = listExports();

/** Adds the export that a suite times, and the files whose hand-overs lie on its way. */
function withSubject(suite) {
  const entry = entries.find(({ id }) => id === suite.name.split(' ')[0]);
  if (!entry) throw new Error(`${suite.file}: "${suite.name}" does not start with the name of an export`);
  const helpers = suite.helpers.map((helper) => `src/internal/${helper}.ts`);
  return { ...suite, entry, handOvers: [...filesOfBody(entry), ...helpers].filter(handsOver) };
}

/** Writes a module whose default export is the function, less the hand-overs of the given files. */
async function bundle({ name, file }, plainFiles, outfile) {
  const load = ({ path }) => {
    const plain = plainFiles.find((candidate) => resolve(candidate) === path);
    return plain && { contents: compileWithoutHandOvers(plain, 'es2022') };
  };
  await build({
    stdin: { contents: `export { ${name} as default } from './${file}';`, resolveDir: '.' },
    plugins: [{ name: 'plain', setup: (builder) => builder.onLoad({ filter: /\.ts$/ }, load) }],
    bundle: true,
    format: 'esm',
    outfile,
  });
  return outfile;
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

export async function run({ pattern }) {
  const suites = (await loadSuites(suiteFiles('tuned'))).map(withSubject);
  const folder = mkdtempSync(join(tmpdir(), 'sheaves-tuned-'));
  try {
    for (const { suite, cases } of selectCases(suites, pattern)) {
      if (suite.handOvers.length === 0) {
        fail(`${suite.name} has no tuned version: delete its case from bench/${suite.file}.`);
        continue;
      }
      const libraries = await Promise.all([
        bundle(suite.entry, [], join(folder, 'tuned.mjs')),
        bundle(suite.entry, suite.handOvers, join(folder, 'body.mjs')),
      ]);
      for await (const result of measurePair(suite, cases, libraries)) {
        console.log(formatCase(result, result.time, 'body', result.otherTime));
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }

  const timed = new Set(suites.flatMap(({ handOvers }) => handOvers));
  const untimed = filesThatHandOver().filter((file) => !timed.has(file));
  if (untimed.length > 0)
    fail(`\nThese lead into fast/, and have no case in bench/tuned/: ${untimed.join(' ')}`);
}
