// Times the built package beside another build of it. A ratio above 1 means that this one is the faster.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { caseId, formatCase } from '../lib/format.js';
import { measurePair } from '../lib/measure.js';
import { loadSuites, selectCases } from '../lib/suites.js';
import { judge } from '../lib/targets.js';

export async function run({ pattern, against }) {
  const builds = ['.', against].map((checkout) => resolve(checkout, 'dist/node/index.js'));
  const absent = builds.find((build) => !existsSync(build));
  if (absent) {
    console.error(`${absent} does not exist. Run \`npm run build\` in that checkout.`);
    process.exit(1);
  }

  const results = [];
  for (const { suite, cases } of selectCases(await loadSuites(), pattern)) {
    try {
      for await (const result of measurePair(suite, cases, builds)) {
        results.push(result);
        console.log(formatCase(result, result.time, 'other', result.otherTime));
      }
    } catch (error) {
      // An older build lacks the newer exports. Any other failure fails the run, once the rest has been timed.
      const onlyOtherFailed = error.library === builds[1] && error.library !== builds[0];
      if (!onlyOtherFailed) process.exitCode = 1;
      const [reason] = String(error.cause ?? error.message).split('\n');
      console.log(
        `${suite.name}: ${onlyOtherFailed ? 'the other build cannot run it' : 'FAILED'} (${reason})`,
      );
    }
  }

  console.log();
  for (const { target, cases, mean, lowest } of judge(results)) {
    const worst = caseId(cases.find(({ ratio }) => ratio === lowest));
    console.log(
      `${mean.toFixed(2)}x ${target.title}: ${cases.length} cases, lowest ${lowest.toFixed(2)} (${worst})`,
    );
  }
}
