// Compiles a release's frozen programs against that release: `npm run confirm:release -- 0.2.0`.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const releases = JSON.parse(readFileSync('__tests__/released/releases.json', 'utf8'));
const version = process.argv[2];
if (!Object.hasOwn(releases, version)) {
  console.error(`Name a release of __tests__/released/releases.json: ${Object.keys(releases).join(', ')}`);
  process.exit(1);
}

const { commit } = releases[version];
const folder = mkdtempSync(join(tmpdir(), 'sheaves-release-'));
try {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  copyFileSync(`__tests__/released/${version}.ts`, join(folder, 'programs.ts'));
  // An install from a git URL builds the commit with its own tools.
  const url = `git+${pathToFileURL('.')}#${commit}`;
  execFileSync('npm', ['install', '--no-audit', '--no-fund', url], { cwd: folder, stdio: 'inherit' });

  const tsc = resolve('node_modules/typescript/bin/tsc');
  const flags = '--strict --noEmit --module node16 --target es2022 --lib es2022,dom'.split(' ');
  const { status } = spawnSync(process.execPath, [tsc, ...flags, 'programs.ts'], {
    cwd: folder,
    stdio: 'inherit',
  });
  if (status === 0) console.log(`The programs of ${version} compile against ${commit}.`);
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
