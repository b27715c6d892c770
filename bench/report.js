// Writes the performance page, its chart and the README's figures from bench/results/. With --check, it only fails
// when one of them is stale.
import { readFileSync } from 'node:fs';
import { syncFiles } from '../scripts/lib/generatedFiles.js';
import { drawChart } from './lib/chart.js';
import { formatTime } from './lib/format.js';
import { number, ratio, renderPage } from './lib/performancePage.js';
import { loadResults } from './lib/results.js';
import { judge } from './lib/targets.js';

const [speed, growth, footprint] = ['speed', 'growth', 'footprint'].map(loadResults);
const families = judge(speed.results);

function headlines({ bundles, imports }) {
  const mean = (name) => ratio(families.find(({ row }) => row === name).mean);
  return `
- Everyday calls on small records run at ${mean('everyday')} times the speed of the fastest peer. Sorts by a string reach ${mean('stringSorts')}, set
  operations on 100,000 integers ${mean('integerSets')}, and numeric sorts of that size ${mean('numericSorts')}.
- \`SortedMap\` reaches ${mean('sortedMap')}, the immutable list, map and set ${mean('immutable')}, and \`LruMap\` ${mean('lru')}.
- The median function adds ${bundles.median} B to a bundle, gzipped, and the whole script is ${number(bundles.scriptTag)} B.
- A cold import in Node takes ${formatTime(imports.sheaves)}, where lodash takes ${formatTime(imports.lodash)}.

`;
}

const readme = readFileSync('README.md', 'utf8').replace(
  /(?<=<!-- Generated from bench\/results\/ -->\n)[^]*?(?=<!-- End of the figures -->)/,
  () => headlines(footprint),
);

syncFiles(
  new Map([
    ['docs/performance.md', renderPage({ speed, growth, footprint }, families)],
    ['docs/performance.svg', drawChart(families)],
    ['README.md', readme],
  ]),
);
