// The packed package, for the suites that try it as a user would.
import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';

/**
 * The path of the tarball. `SHEAVES_TARBALL` may name one that is already packed, so that several suites share it.
 * Otherwise dist/ is packed as it stands, into `folder`.
 */
export function packedTarball(folder) {
  if (process.env.SHEAVES_TARBALL) return resolve(process.env.SHEAVES_TARBALL);
  const flags = ['--ignore-scripts', '--silent', '--pack-destination', folder];
  return join(folder, execFileSync('npm', ['pack', ...flags], { encoding: 'utf8' }).trim());
}
