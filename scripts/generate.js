// Writes the committed files that follow from src/. With --check, it only fails when one of them is stale.
import { existsSync, readdirSync } from 'node:fs';
import { renderApi } from './lib/api.js';
import { renderBarrels } from './lib/barrels.js';
import { syncFiles } from './lib/generatedFiles.js';
import { listExports } from './lib/layout.js';
import { renderManifest } from './lib/manifest.js';
import { renderReference } from './lib/reference.js';
import { renderWaysIn } from './lib/waysIn.js';

const entries = listExports();
const files = new Map([
  ...renderBarrels(entries),
  ...(await renderReference(entries)),
  ...renderApi(entries),
  ...renderManifest(entries),
  ...(await renderWaysIn()),
]);
const orphans = (existsSync('docs/reference') ? readdirSync('docs/reference', { recursive: true }) : [])
  .map((file) => `docs/reference/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.md') && !files.has(file));

syncFiles(files, orphans);
