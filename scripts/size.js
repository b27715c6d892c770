// Measures what imports add to a bundle. The guards are loose: they catch an accident, such as one import that drags
// in a folder. `npm run size -- <pattern>` lists the matching exports one by one instead.
import { readFileSync } from 'node:fs';
import { COMMON_FUNCTIONS, gzippedSize, importSize, measureExports } from './lib/bundle.js';
import { listExports } from './lib/layout.js';

const GUARDS = { median: 700, common: 10_500, export: 6000, scriptTag: 70_000, barrelOverhead: 1.1 };

function report(label, value, guard, unit = 'B') {
  if (value > guard) process.exitCode = 1;
  console.log(
    `${value > guard ? 'OVER' : 'ok  '} ${label.padEnd(58)} ${`${value} ${unit}`.padStart(8)} of ${guard} ${unit}`,
  );
}

function reportGuards(entries, sizes) {
  const bySize = entries.toSorted((a, b) => sizes.get(a.id) - sizes.get(b.id));
  const functions = bySize.filter(({ isClass }) => !isClass);
  report(
    `the median of ${functions.length} functions`,
    sizes.get(functions[functions.length >> 1].id),
    GUARDS.median,
  );
  report('the twenty common functions together', importSize(COMMON_FUNCTIONS, 'sheaves'), GUARDS.common);

  for (const entry of bySize) {
    const size = sizes.get(entry.id);
    if (entry === functions.at(-1) || entry.isClass || size > GUARDS.export)
      report(entry.id, size, GUARDS.export);
  }
  report('dist/sheaves.min.js', gzippedSize(readFileSync('dist/sheaves.min.js')), GUARDS.scriptTag);

  const overheads = entries.map(({ id, name, namespace }) => ({
    id,
    ratio: importSize([name], namespace ? `sheaves/${namespace}` : 'sheaves') / sizes.get(id),
  }));
  const worst = overheads.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  const ratio = Math.ceil(worst.ratio * 1000) / 1000;
  report(`the barrel against the own path, at worst (${worst.id})`, ratio, GUARDS.barrelOverhead, 'x');
}

const pattern = process.argv[2] && new RegExp(process.argv[2]);
const entries = listExports().filter(({ folder, name }) => !pattern || pattern.test(`${folder}/${name}`));
const sizes = measureExports(entries);
if (pattern) for (const { id } of entries) report(id, sizes.get(id), GUARDS.export);
else reportGuards(entries, sizes);
