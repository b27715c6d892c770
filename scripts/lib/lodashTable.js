// Reads the tables of docs/coming-from-lodash.md, for the tests and for the site's search.
import { readFileSync } from 'node:fs';

const codeSpans = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), (match) => match[1]);

/** Each row's lodash names, its advice and the exports that that links to, its note, and whether that calls them the same. */
export function readLodashTable() {
  return readFileSync('docs/coming-from-lodash.md', 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('| `_.'))
    .map((line) => {
      const [, theirs, ours, note] = line.split(/(?<!\\)\|/).map((cell) => cell.trim());
      return {
        names: codeSpans(theirs).map((name) => name.slice('_.'.length)),
        ids: Array.from(ours.matchAll(/\[`([\w.]+)`\]\(reference\//g), (match) => match[1]),
        advice: ours,
        note,
        same: /^Same\b/.test(note),
      };
    });
}
