import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, or else the first of `names` on PATH. */
export function findProgram(variable, names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const program = process.env[variable] || candidates.find(existsSync);
  if (!program) throw new Error(`No ${names[0]} on PATH. Install it, or set ${variable}.`);
  return program;
}
