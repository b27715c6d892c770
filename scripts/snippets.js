// Shows snippets without a build: `npm run snippets -- [pattern] [--ts | --js]`. The pattern is a regular expression
// over `folder/name`. Without a language, it lists their lengths.
import { parseArgs } from 'node:util';
import { listExports } from './lib/layout.js';
import { countCodeLines } from './snippets/measure.js';
import { renderJavaScript, renderTypeScript } from './snippets/render.js';

const { values, positionals } = parseArgs({
  options: { ts: { type: 'boolean' }, js: { type: 'boolean' } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals[0] ?? '');
const lengths = [];

for (const entry of listExports()) {
  if (entry.isClass || !pattern.test(`${entry.folder}/${entry.name}`)) continue;
  const typeScript = await renderTypeScript(entry);
  const javaScript = await renderJavaScript(typeScript);
  lengths.push([entry.id, countCodeLines(javaScript)]);
  if (values.ts) console.log(typeScript);
  if (values.js) console.log(javaScript);
}

if (lengths.length === 0) {
  console.error(`No function matches ${pattern}.`);
  process.exit(1);
}
lengths.sort((a, b) => a[1] - b[1]);
console.log(lengths.map(([id, lines]) => `${id} ${lines}`).join(', '));
const short = lengths.filter(([, lines]) => lines <= 50).length;
console.log(
  `Median ${lengths[lengths.length >> 1][1]} lines; ${short} of ${lengths.length} have 50 or fewer.`,
);
