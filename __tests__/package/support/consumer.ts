import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder in which the tarball is installed. */
export const consumer = process.env.SHEAVES_CONSUMER;
export const installed = join(consumer, 'node_modules/sheaves');

export function write(file, text) {
  const path = join(consumer, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** Runs a command and gives what it printed. If it fails, so does the test, with that text. */
export function run(command, args, cwd = consumer) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

export const node = (...args) => run(process.execPath, args);

/** Runs a program in the consumer's folder, and parses the JSON that it prints. */
export const evaluate = (file, source, flags = []) => JSON.parse(node(...flags, write(file, source)));

/** For a program that measures what stays alive. A compilation in the background would hold objects that it has seen. */
export const MEMORY_FLAGS = ['--expose-gc', '--no-concurrent-recompilation'];
