// Times the built package beside its peers: `npm run bench -- [pattern]`, where the pattern is a regular
// expression over `name/kind/size`.
import { caseId, formatTime } from './lib/format.js';
import { measureSuite, METHOD } from './lib/measure.js';
import { peerVersions, readCommandLine, saveResults } from './lib/results.js';
import { loadSuites } from './lib/suites.js';
import { judge } from './lib/targets.js';

const { pattern, save } = readCommandLine();
const results = [];

for (const suite of await loadSuites()) {
  // Small sizes go first, so that none is timed while the garbage of a large one is being collected.
  const cases = suite.sizes
    .flatMap((size) => suite.timed.map((kind) => ({ name: suite.name, kind, size })))
    .filter((candidate) => pattern.test(caseId(candidate)));
  if (cases.length === 0) continue;
  for await (const result of measureSuite(suite, cases)) {
    const { ratio, times, peer } = result;
    results.push(result);
    console.log(
      `${caseId(result).padEnd(46)} ${ratio.toFixed(2).padStart(6)}x ${formatTime(times.sheaves).padStart(9)}` +
        `   ${peer} ${formatTime(times[peer])}`,
    );
  }
}

if (results.length === 0) {
  console.error(`No case matches ${pattern}.`);
  process.exit(1);
}
console.log();
for (const { target, cases, mean, lowest, met } of judge(results)) {
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${target.title}: mean ${mean.toFixed(2)}, lowest ${lowest.toFixed(2)}, ${cases.length} cases`,
  );
}
if (save) saveResults('speed', { method: METHOD, peers: peerVersions(), results });
