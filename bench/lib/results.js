// The saved figures in bench/results/, from which docs/performance.md is generated.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';

const fileOf = (name) => `bench/results/${name}.json`;

/** The command line of every benchmark: `[pattern] [--save]`, and the options of its own. */
export function readCommandLine(options = {}) {
  const { values, positionals } = parseArgs({
    options: { save: { type: 'boolean' }, ...options },
    allowPositionals: true,
  });
  if (values.save && positionals.length > 0) {
    console.error(
      'Only a whole run can be saved, so that the published figures are never picked from several.',
    );
    process.exit(1);
  }
  return { ...values, pattern: new RegExp(positionals[0] ?? '') };
}

export function saveResults(name, results) {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}, Node ${process.versions.node}`;
  const rounded = (_, value) =>
    typeof value === 'number' && value % 1 ? Number(value.toPrecision(4)) : value;
  const text = JSON.stringify({ machine, ...results }, rounded).replaceAll('},{', '},\n{');
  mkdirSync('bench/results', { recursive: true });
  writeFileSync(fileOf(name), `${text}\n`);
  console.log(`Saved ${fileOf(name)}. Run \`npm run generate\` to update the docs.`);
}

export const loadResults = (name) =>
  existsSync(fileOf(name)) ? JSON.parse(readFileSync(fileOf(name), 'utf8')) : undefined;

export const peerVersions = () => JSON.parse(readFileSync('bench/package.json', 'utf8')).dependencies;
