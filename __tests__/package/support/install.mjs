// Packs the built package and installs the tarball in an empty folder outside the checkout.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function install() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sheaves-consumer-')));
  process.env.SHEAVES_CONSUMER = folder;
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  const [tarball] = readdirSync(folder);
  process.env.SHEAVES_TARBALL = join(folder, tarball);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  execSync(`npm install --offline --no-audit --no-fund ./${tarball}`, { cwd: folder });
}
