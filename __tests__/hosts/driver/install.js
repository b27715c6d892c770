// Everything that the suite installs goes into its own node_modules/ and .cache/.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packedTarball } from '../../../scripts/lib/tarball.js';
import { writeExamples } from './writeExamples.js';

const HOME = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(HOME, '.cache');

function npmInstall(folder, ...args) {
  const flags = ['--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error', '--prefix', folder];
  execFileSync('npm', ['install', ...flags, ...args], { stdio: ['ignore', 'ignore', 'inherit'] });
}

export function installTools() {
  npmInstall(HOME);
}

/** The path of a file of an installed tool. */
export const toolFile = (path) => join(HOME, 'node_modules', path);

/** The binary in the package of `scope` that npm chose for this platform. No install script has run to link it. */
export function platformBinary(scope, file) {
  const binaries = readdirSync(toolFile(scope)).map((name) => toolFile(join(scope, name, file)));
  const binary = binaries.find(existsSync);
  if (!binary) throw new Error(`No package of ${scope} has ${file}`);
  return binary;
}

/** Node's makers publish no npm package, so it comes from conda-forge. */
export function newestNode() {
  const prefix = join(CACHE, 'node');
  const program = join(prefix, 'bin/node');
  if (existsSync(program)) return program;
  try {
    const from = ['--override-channels', '--channel', 'conda-forge'];
    execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...from, 'nodejs']);
  } catch (cause) {
    throw new Error(`micromamba could not install Node (${cause.message}). Set NEWEST_NODE_PATH.`, { cause });
  }
  return program;
}

/** Makes a user's project with the package installed and the suite in it. The tools resolve from a folder above. */
export function createProject() {
  mkdirSync(CACHE, { recursive: true });
  const project = mkdtempSync(join(CACHE, 'project-'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  npmInstall(project, '--ignore-scripts', '--offline', packedTarball(project));
  cpSync(join(HOME, 'suite'), project, { recursive: true });
  writeExamples(join(project, 'examples'));
  return project;
}
