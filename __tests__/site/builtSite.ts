import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';

/** `npm run test:site` builds for this path, so that every test also shows that the site needs none of its own. */
export const BASE = '/any/base';
const TYPES = {
  '.mjs': 'text/javascript',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** What a static host of the built site answers for a path. */
export function siteFile(path) {
  const file = `docs/.vitepress/cache/tested${path.slice(BASE.length).replace(/\/$/, '/index.html')}`;
  const headers = { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' };
  return path.startsWith(BASE) && existsSync(file) && { body: readFileSync(file), headers };
}
