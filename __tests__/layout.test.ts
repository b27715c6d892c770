import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { readDocs } from '../scripts/lib/docs.js';
import { FOLDERS, listExports, sourceFiles } from '../scripts/lib/layout.js';
import { readModule } from '../scripts/lib/modules.js';

const entries = listExports();
const files = sourceFiles().filter((file) => !file.endsWith('/index.ts'));
const folderOf = (file) => file.split('/')[1];
const isWrittenSnippet = (file) => file.split('/')[2] === 'snippets';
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

  it('has doc comments', () => {
    const docs = readDocs(entry);
    expect([docs, ...docs.members].filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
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
    const byPackage = imports.filter(({ from }) => !isWrittenSnippet(from));
    const used = new Set([...byPackage.map(({ to }) => to), ...entries.map(({ file }) => file)]);
    expect(files.filter((file) => !used.has(file) && !isWrittenSnippet(file))).toEqual([]);
  });

  it("has `any` only as a type parameter's default or constraint", () => {
    const found = [];
    const visit = (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) {
        found.push(`${node.getSourceFile().fileName}: ${node.parent.getText()}`);
      }
      if (!ts.isTypeParameterDeclaration(node)) ts.forEachChild(node, visit);
    };
    for (const file of files) [...readModule(file).declarations.values()].flat().forEach(visit);
    expect(found).toEqual([]);
  });
});

describe('the written snippets', () => {
  const snippets = files.filter(isWrittenSnippet);

  it('are never imported by the package', () => {
    expect(imports.filter(({ from, to }) => isWrittenSnippet(to) && !isWrittenSnippet(from))).toEqual([]);
  });

  it('each declare the name of their file', () => {
    expect(snippets.filter((file) => !readModule(file).declarations.has(basename(file, '.ts')))).toEqual([]);
  });

  it('each take the place of a declaration in their folder, or serve another snippet', () => {
    const replaces = (snippet) =>
      files
        .filter((file) => folderOf(file) === folderOf(snippet) && !isWrittenSnippet(file))
        .some((file) => readModule(file).declarations.has(basename(snippet, '.ts')));
    const isImported = (snippet) => imports.some(({ to }) => to === snippet);
    expect(snippets.filter((snippet) => !replaces(snippet) && !isImported(snippet))).toEqual([]);
  });
});
