// The `sheaves` command. It is built to dist/cli.js, which the library never loads.
import { fstatSync, readFileSync, writeFileSync } from 'node:fs';
import { run, UsageError } from './run';

const read = (file: string): string => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');

function fail(message: string): void {
  console.error(message.trimEnd());
  process.exitCode = 1;
}

function reportFailedWrite(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe early.
  if (error.code !== 'EPIPE') fail(`sheaves: the output could not be written: ${error.message}`);
}

function print(text: string): void {
  try {
    // On a disk that fills up half-way, `process.stdout` drops the rest of the text and reports nothing.
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.on('error', reportFailedWrite).write(text);
  } catch (error) {
    reportFailedWrite(error as NodeJS.ErrnoException);
  }
}

try {
  print(run(process.argv.slice(2), read));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  fail(error.message);
}
