// The files that the site serves beside its pages, at addresses that stay the same from release to release.
import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { SCRIPTS } from '../../scripts/lib/manifest.js';
import { packedTarball } from '../../scripts/lib/tarball.js';
import { searchIndex } from './searchIndex.mjs';

/** Gathers them in one folder, and gives its path. */
export function gatherServedFiles(entries) {
  const folder = resolve('docs/.vitepress/cache/public');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  for (const path of [...SCRIPTS, 'dist/snippets']) cpSync(path, `${folder}/${path}`, { recursive: true });
  const tarball = packedTarball(folder);
  for (const name of ['sheaves.tgz', basename(tarball)]) copyFileSync(tarball, `${folder}/${name}`);
  writeFileSync(`${folder}/search-index.json`, JSON.stringify(searchIndex(entries)));
  return folder;
}
