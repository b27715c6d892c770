// Measures what each import adds to a bundle, and fails over budget. `npm run size -- <pattern>` lists the
// matching exports one by one instead.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { gzippedSize, measureExports } from './lib/bundle.js';
import { listExports } from './lib/layout.js';

const BUDGETS = { median: 250, function: 1600, large: 3500, scriptTag: 40_000, barrelOverhead: 1.1 };

const isLarge = ({ folder, id, isClass }) =>
  isClass || ['palindrome', 'lazy'].includes(folder) || id === 'parseJson';
const budgetOf = (entry) => (isLarge(entry) ? BUDGETS.large : BUDGETS.function);

let failed = false;
function report(label, value, budget, unit = 'B') {
  failed ||= value > budget;
  console.log(
    `${value > budget ? 'OVER' : 'ok  '} ${label.padEnd(58)} ${`${value} ${unit}`.padStart(8)} of ${budget} ${unit}`,
  );
}

/** The barrel is compared with esbuild, which is quick and drops less than rollup does. */
function esbuildSize(name, specifier) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${specifier}';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}

function reportBudgets(entries, sizes) {
  const bySize = entries.toSorted((a, b) => sizes.get(a.id) - sizes.get(b.id));
  const functions = bySize.filter(({ isClass }) => !isClass);
  report(
    `the median of ${functions.length} functions`,
    sizes.get(functions[functions.length >> 1].id),
    BUDGETS.median,
  );

  const largest = [bySize.findLast((entry) => !isLarge(entry)), bySize.findLast(isLarge)];
  for (const entry of bySize) {
    if (largest.includes(entry) || entry.isClass || sizes.get(entry.id) > budgetOf(entry)) {
      report(entry.id, sizes.get(entry.id), budgetOf(entry));
    }
  }
  report('dist/sheaves.min.js', gzippedSize(readFileSync('dist/sheaves.min.js')), BUDGETS.scriptTag);

  const overheads = entries.map(({ id, name, namespace, path }) => ({
    id,
    ratio:
      esbuildSize(name, namespace ? `sheaves/${namespace}` : 'sheaves') /
      esbuildSize(name, `sheaves/${path}`),
  }));
  const worst = overheads.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  report(
    `the barrel against the own path, at worst (${worst.id})`,
    Math.ceil(worst.ratio * 1000) / 1000,
    BUDGETS.barrelOverhead,
    'x',
  );
}

const pattern = process.argv[2] && new RegExp(process.argv[2]);
const entries = listExports().filter(({ folder, name }) => !pattern || pattern.test(`${folder}/${name}`));
const sizes = await measureExports(entries);
if (pattern) for (const entry of entries) report(entry.id, sizes.get(entry.id), budgetOf(entry));
else reportBudgets(entries, sizes);
process.exitCode = failed ? 1 : 0;
