// Times the built package beside its peers.
import { formatCase } from '../lib/format.js';
import { measureSuite, METHOD } from '../lib/measure.js';
import { peerVersions, saveResults } from '../lib/results.js';
import { loadSuites, selectCases } from '../lib/suites.js';
import { judge } from '../lib/targets.js';

export async function run({ pattern, save }) {
  const results = [];
  for (const { suite, cases } of selectCases(await loadSuites(), pattern)) {
    for await (const result of measureSuite(suite, cases)) {
      const { times, peer } = result;
      results.push(result);
      console.log(formatCase(result, times.sheaves, peer, times[peer]));
    }
  }

  console.log();
  for (const { target, cases, mean, lowest, met } of judge(results)) {
    console.log(
      `${met ? 'met   ' : 'MISSED'} ${target.title}: mean ${mean.toFixed(2)}, lowest ${lowest.toFixed(2)}, ${cases.length} cases`,
    );
  }
  if (save) saveResults('speed', { method: METHOD, peers: peerVersions(), results });
}
