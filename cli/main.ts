// The `sheaves` command. It is built to dist/cli.js, which the library never loads.
import { readFileSync } from 'node:fs';
import { run, UsageError } from './run';

const read = (file: string): string => readFileSync(new URL(`snippets/${file}`, import.meta.url), 'utf8');

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.stdout.write(run(process.argv.slice(2), read));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message.trimEnd());
  process.exitCode = 1;
}
