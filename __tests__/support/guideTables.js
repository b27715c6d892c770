// Reads the tables of a guide, so that a test can hold each row to a check.
import { readFileSync } from 'node:fs';

export const codeSpans = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), (match) => match[1]);

/** The cells of each table row under a second-level heading, without the tables' heads. */
export function rowsUnder(page, heading) {
  const section = readFileSync(page, 'utf8')
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const tables = section.match(/(^\|.*\n)+/gm);
  const lines = tables.flatMap((table) => table.trim().split('\n').slice(2));
  return lines.map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
