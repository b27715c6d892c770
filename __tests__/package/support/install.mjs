// Installs the tarball in an empty folder outside the checkout.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packedTarball } from '../../../scripts/lib/tarball.js';

export default function install() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sheaves-consumer-')));
  const tarball = packedTarball(folder);
  process.env.SHEAVES_CONSUMER = folder;
  process.env.SHEAVES_TARBALL = tarball;
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  execFileSync('npm', ['install', '--offline', '--no-audit', '--no-fund', tarball], { cwd: folder });
}
