// Tries the packed package in each host, or in those that are named: node __tests__/hosts/run.mjs [host…]
import { rmSync } from 'node:fs';
import { HOSTS } from './driver/hosts.js';
import { createProject, installTools } from './driver/install.js';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS);
const unknown = names.filter((name) => !Object.hasOwn(HOSTS, name));
if (unknown.length > 0) {
  console.error(`No such host: ${unknown.join(', ')}. There are: ${Object.keys(HOSTS).join(', ')}.`);
  process.exit(2);
}

installTools();
const project = createProject();
const failed = [];
try {
  for (const name of names) if (!(await passes(name, HOSTS[name]))) failed.push(name);
} finally {
  rmSync(project, { recursive: true });
}
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nEvery host passed.');
process.exitCode = failed.length > 0 ? 1 : 0;

async function passes(name, { run, mayLack }) {
  let report;
  try {
    report = await run(project);
  } catch (error) {
    console.log(`FAIL ${name} did not run to the end: ${error.message}`);
    return false;
  }
  const { passed, failures, unavailable, lacking } = report;
  // Otherwise a host that lost a feature would pass by leaving out the checks that need it.
  const surprises = lacking.filter((feature) => !mayLack.includes(feature));
  if (surprises.length > 0) failures.push(`the host unexpectedly lacks ${surprises.join(', ')}`);

  const counts = `${passed} passed, ${failures.length} failed, ${unavailable.length} need what it lacks`;
  console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${name}: ${counts}`);
  if (unavailable.length > 0) console.log(`       lacks ${[...new Set(unavailable)].join(', ')}`);
  for (const failure of failures) console.log(`     x ${failure}`);
  return failures.length === 0;
}
