// Joins each export to its row.
import { readdirSync } from 'node:fs';
import { listExports } from '../../scripts/lib/layout.js';
import * as library from '../../src';
import { expandRow } from './arguments';

export const rowsByFolder = Object.fromEntries(
  readdirSync(`${__dirname}/rows`).map((file) => [
    file.replace('.ts', ''),
    jest.requireActual(`./rows/${file}`).default,
  ]),
);

/** `[title, { entry, row }]` for `describe.each`. */
export const table = listExports()
  .filter(({ folder, name }) => Object.hasOwn(rowsByFolder[folder] ?? {}, name))
  .map((entry) => {
    const exported = (library[entry.namespace] ?? library)[entry.name];
    const row = expandRow(rowsByFolder[entry.folder][entry.name], exported, entry.isClass);
    return [`${entry.folder}/${entry.name}`, { entry, row }];
  });
