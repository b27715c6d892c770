// Writes the performance page, its chart and the README's figures from bench/results/. With --check, it only fails
// when one of them is stale.
import { readFileSync } from 'node:fs';
import { syncFiles } from '../scripts/lib/generatedFiles.js';
import { drawChart } from './lib/chart.js';
import { formatTime, number, ratio } from './lib/format.js';
import { overviewOf } from './lib/overview.js';
import { renderPage } from './lib/performancePage.js';
import { loadResults } from './lib/results.js';

const [speed, growth, footprint] = ['speed', 'growth', 'footprint'].map(loadResults);
const overview = overviewOf(speed.results);

function headlines({ bundles, imports }) {
  const times = (kind) => `${ratio(overview[kind].mean)} times the speed`;
  return `
- Everyday calls on small records run at ${times('everyday')} of the fastest peer, and simple loops at ${times('loops')}.
- Sorts by a string run at ${times('stringSorts')}. On 100,000 items, numeric sorts run at ${times('numericSorts')}, and set
  operations on integers at ${times('integerSets')}.
- The immutable containers run at ${times('immutable')}, \`SortedMap\` at ${times('sortedMap')}, and the caches at
  ${times('caches')}.
- The median function adds ${number(bundles.median)} B to a bundle, gzipped, and the whole script is ${number(bundles.scriptTag)} B.
- A cold import in Node takes ${formatTime(imports.sheaves)}, where lodash takes ${formatTime(imports.lodash)}.

`;
}

const readme = readFileSync('README.md', 'utf8').replace(
  /(?<=<!-- Generated from bench\/results\/ -->\n)[^]*?(?=<!-- End of the figures -->)/,
  () => headlines(footprint),
);

syncFiles(
  new Map([
    ['docs/performance.md', renderPage({ speed, growth, footprint }, Object.values(overview))],
    ['docs/performance.svg', drawChart(Object.values(overview))],
    ['README.md', readme],
  ]),
);
