// Joins each export to its row.
import { readdirSync } from 'node:fs';
import { listExports } from '../../scripts/lib/layout.js';

export const rowsByFolder = Object.fromEntries(
  readdirSync(`${__dirname}/rows`).map((file) => [
    file.replace('.ts', ''),
    jest.requireActual(`./rows/${file}`).default,
  ]),
);

/** Every export, with the `calls` of its row, and the `reason` for its overloads if the row gives one. */
export const table = listExports().map((entry) => {
  const row = rowsByFolder[entry.folder]?.[entry.name] ?? [];
  return {
    ...entry,
    calls: row.filter(({ call }) => call),
    reason: row.find(({ reason }) => reason)?.reason,
  };
});
