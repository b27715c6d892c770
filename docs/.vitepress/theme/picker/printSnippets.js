import { run } from '../../../../cli/run.ts';
import { fetchServed } from '../fetchServed.js';

export const FORMATS = [
  { label: 'TypeScript module', flags: [], source: 'ts', file: 'utils.ts' },
  { label: 'JavaScript module', flags: ['--js'], source: 'js', file: 'utils.js' },
  { label: 'Custom script', flags: ['--script'], source: 'js', file: 'sheaves.custom.js' },
];

const INDEX = 'dist/snippets/index.json';
const fetched = new Map();

async function load(file) {
  if (!fetched.has(file)) fetched.set(file, await fetchServed(file));
  return fetched.get(file);
}

export const listFunctions = async () => JSON.parse(await load(INDEX)).filter(({ isClass }) => !isClass);

/** What `sheaves snippet` prints, by the command's own code. */
export async function printSnippets(paths, { flags, source }) {
  await Promise.all([INDEX, ...paths.map((path) => `dist/snippets/${path}.${source}`)].map(load));
  return run(['snippet', ...flags, ...paths], (file) => fetched.get(file));
}
