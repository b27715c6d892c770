// Writes the committed files that follow from src/ and bench/results/. With --check, it only fails when one
// of them is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { renderPerformance } from '../bench/lib/report.js';
import { renderApi } from './lib/api.js';
import { renderBarrels } from './lib/barrels.js';
import { listExports } from './lib/layout.js';
import { renderReference } from './lib/reference.js';

const entries = listExports();
const files = new Map([
  ...renderBarrels(entries),
  ...(await renderReference(entries)),
  ...renderApi(entries),
  ...renderPerformance(),
]);

const outdated = [...files].filter(
  ([file, text]) => !existsSync(file) || readFileSync(file, 'utf8') !== text,
);
const orphans = (existsSync('docs/reference') ? readdirSync('docs/reference', { recursive: true }) : [])
  .map((file) => `docs/reference/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.md') && !files.has(file));

if (process.argv.includes('--check')) {
  const stale = [...outdated.map(([file]) => file), ...orphans];
  if (stale.length > 0) {
    console.error(
      `These files are stale. Run \`npm run generate\`, and review what changes.\n  ${stale.join('\n  ')}`,
    );
    process.exit(1);
  }
  console.log(`All ${files.size} generated files are up to date.`);
} else {
  for (const file of orphans) rmSync(file);
  for (const [file, text] of outdated) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  console.log(`Wrote ${outdated.length} and removed ${orphans.length} of ${files.size} generated files.`);
}
