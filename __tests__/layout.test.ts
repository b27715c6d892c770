import { existsSync, readFileSync } from 'node:fs';
import { readDocs } from '../scripts/lib/docs.js';
import { FOLDERS, listExports, sourceFiles } from '../scripts/lib/layout.js';
import { readModule } from '../scripts/lib/modules.js';

const entries = listExports();
const files = sourceFiles().filter((file) => !file.endsWith('/index.ts'));
const folderOf = (file) => file.split('/')[1];
const CONTAINER_FOLDERS = ['collections', 'immutable'];

const imports = files.flatMap((from) =>
  [...new Set(readModule(from).imports.values())].map((to) => ({ from, to })),
);

describe.each(entries.map((entry) => [`${entry.folder}/${entry.name}`, entry]))('%s', (path, entry) => {
  it('is the one value that its file exports', () => {
    expect([...readModule(entry.file).values]).toEqual([entry.name]);
  });

  it('has a finished test', () => {
    const file = `__tests__/${path}.test.ts`;
    expect(existsSync(file) && readFileSync(file, 'utf8')).toMatch(entry.name);
    expect(readFileSync(file, 'utf8') + readFileSync(entry.file, 'utf8')).not.toContain('TODO');
  });

  it('has doc comments, and no `any` in its signatures', () => {
    const docs = readDocs(entry);
    const parts = [docs, ...docs.types].flatMap((doc) => [doc, ...doc.members]);
    expect([docs, ...docs.members].filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
    expect(parts.map(({ signature }) => signature.replace(/\/\*.*?\*\//gs, '')).join()).not.toMatch(
      /\bany\b/,
    );
  });
});

describe('src/', () => {
  it('has only known folders', () => {
    expect(files.filter((file) => !(folderOf(file) in FOLDERS) && folderOf(file) !== 'internal')).toEqual([]);
  });

  it('imports no barrel', () => {
    expect(imports.filter(({ to }) => !files.includes(to))).toEqual([]);
  });

  it('has shared helpers that import no public folder', () => {
    expect(
      imports.filter(({ from, to }) => folderOf(from) === 'internal' && folderOf(to) !== 'internal'),
    ).toEqual([]);
  });

  it("keeps a folder's own helpers to that folder", () => {
    const crossing = imports.filter(
      ({ from, to }) =>
        folderOf(to) !== 'internal' && to.split('/').length > 3 && folderOf(from) !== folderOf(to),
    );
    expect(crossing).toEqual([]);
  });

  it('has no function that imports a container', () => {
    const isContainer = (file) => CONTAINER_FOLDERS.includes(folderOf(file));
    expect(imports.filter(({ from, to }) => !isContainer(from) && isContainer(to))).toEqual([]);
  });

  it('has no circle of imports, not even of types alone', () => {
    const cleared = new Set();
    const circles = [];
    const follow = (file, trail) => {
      if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
      if (trail.includes(file) || cleared.has(file)) return;
      for (const next of new Set(readModule(file).imports.values())) follow(next, [...trail, file]);
      cleared.add(file);
    };
    for (const file of files) follow(file, []);
    expect(circles).toEqual([]);
  });

  it('has no unused helper', () => {
    const used = new Set([...imports.map(({ to }) => to), ...entries.map(({ file }) => file)]);
    expect(files.filter((file) => !used.has(file))).toEqual([]);
  });
});
