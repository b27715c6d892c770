import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { consumer, write } from './consumer';

/** The folders of the compilers to try. `npm run test:compilers` names the oldest and the newest. */
const folders = process.env.SHEAVES_COMPILERS?.split(',') ?? ['node_modules/typescript'];

export const compilers = folders.map((folder) => {
  const { version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const [major, minor] = version.split('.').map(Number);
  return { version, major, minor, compile: (...args) => compile(resolve(folder, 'bin/tsc'), ...args) };
});

/** Compiles files in a folder of the consumer, and gives the errors, each with the line that it is about. */
function compile(tsc, folder, include, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, include }));
  const cwd = join(consumer, folder);
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // A type that the compiler cannot name is written out, and a recursive one without end.
    timeout: 110_000,
  });
  if (status === 0) return [];
  if (!stdout) throw new Error(`${tsc} ended with ${status}\n${stderr}`);

  return stdout
    .trim()
    .split(/\n(?=\S)/)
    .map((error) => {
      const [, file, line] = /^(.+?)\((\d+),\d+\): /.exec(error) ?? [];
      return file ? `${error}\n${readFileSync(resolve(cwd, file), 'utf8').split('\n')[line - 1]}` : error;
    });
}
