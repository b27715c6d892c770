// Weighs each import and script of the built package, and fails when one has grown by more than a quarter since it was
// recorded. That catches an accident, such as an import that drags in a folder.
// `npm run size -- <pattern>` lists the sizes that match, and `npm run size -- --record` records today's.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureSizes, RECORDED_SIZES } from './lib/bundle.js';

const ALLOWED_GROWTH = 1.25;

const { values, positionals } = parseArgs({
  options: { record: { type: 'boolean' } },
  allowPositionals: true,
});
const sizes = measureSizes();
if (values.record) writeFileSync(RECORDED_SIZES, `${JSON.stringify(sizes, null, 2)}\n`);

const recorded = JSON.parse(readFileSync(RECORDED_SIZES, 'utf8'));
const labels = Object.keys(sizes);
const show = (label) => `${label}: ${sizes[label]} B, recorded as ${recorded[label] ?? 'nothing'}`;
for (const pattern of positionals)
  console.log(
    labels
      .filter((label) => label.match(pattern))
      .map(show)
      .join('\n'),
  );

const grown = labels.filter((label) => sizes[label] > (recorded[label] ?? 0) * ALLOWED_GROWTH);
if (grown.length > 0) {
  console.error(grown.map(show).join('\n'));
  console.error('If that is meant, run `npm run size -- --record`, and say why in the commit.');
  process.exitCode = 1;
} else {
  console.log(`None of ${labels.length} imports and scripts is more than a quarter over its recorded size.`);
}
