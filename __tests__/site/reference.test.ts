// What holds of every page of the reference. The site's pages are made from this Markdown.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const pages = new Map(
  readdirSync('docs/reference', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.md') && file !== 'index.md')
    .map((file) => [file, readFileSync(`docs/reference/${file}`, 'utf8').split('\n## Snippet\n')[0]]),
);
const blocksOf = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\`$`, 'gm')), (match) => match[1]);
const typeLinksOf = (text) =>
  (text.match(/^- \*\*Types:\*\* .*/gm) ?? []).flatMap((line) =>
    Array.from(line.matchAll(/\[`(\w+)`\]\(([^)#]*)#?([^)]*)\)/g), (match) => match.slice(1)),
  );

/** A page's signatures as a module that declares nothing else but the types that the page links to. */
function asDeclarations(text) {
  const declarations = text.split(/^(?=##? (?!Import|Members))/m).flatMap((section) => {
    const [first, ...members] = blocksOf(section, 'ts');
    return members.length > 0 ? `${first} {\n${members.join('\n')}\n}` : (first ?? []);
  });
  const linked = typeLinksOf(text).map(([name]) => `import { ${name} } from 'elsewhere';`);
  return ['export {};', ...new Set(linked), ...declarations].join('\n');
}

function undefinedNames(texts) {
  const options = { lib: ['lib.es2022.d.ts'], types: [] };
  const files = new Map(texts.map(([file, text]) => [`/${file}.d.ts`, asDeclarations(text)]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSemanticDiagnostics(source)]
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
      .filter((message) => message.startsWith('Cannot find name'))
      .map((message) => `${file}: ${message}`);
  });
}

describe('the types on a page', () => {
  it('are all defined there, or linked', () => {
    const control = '# Box\n```ts\nclass Box<K>\n```\n## Members\n### get\n```ts\nget(key: K): T\n```';
    expect(undefinedNames([...pages, ['control', control]])).toEqual([
      "/control.d.ts: Cannot find name 'T'.",
    ]);
  });

  it('link to their definitions', () => {
    const links = [...pages].flatMap(([file, text]) => typeLinksOf(text).map((link) => [file, ...link]));
    const broken = links.filter(([file, name, path, anchor]) => {
      const target = pages.get(path ? posix.join(posix.dirname(file), path) : file);
      const headings = target.split('\n').filter((line) => line === `${anchor ? '##' : '#'} ${name}`);
      const [slug, place = 0] = anchor.split('-');
      return !headings[place] || (anchor && slug !== name.toLowerCase());
    });
    expect(links.length).toBeGreaterThan(100);
    expect(broken).toEqual([]);
  });

  it.each([
    ['collections/SortedMap.md', 'toJSON(): [K, V][]'],
    ['collections/SortedSet.md', 'first(): T | undefined'],
    [
      'collections/Deque.md',
      'forEach(callback: (value: T, key: number, container: this) => void, thisArg?: unknown): void',
    ],
    ['immutable/ImmutableMap.md', 'build(): ImmutableMap<K, V>'],
  ])('of %s are its own in an inherited member', (file, signature) => {
    expect(blocksOf(pages.get(file), 'ts')).toContain(signature);
  });

  it('include its options, and leave what the compiler works out to another page', () => {
    const text = pages.get('object/mergeDeep.md');
    expect(text).toContain('\n## MergeDeepOptions\n');
    expect(text).toContain('[`MergedDeep`](../types.md#mergeddeep)');
    expect(text).not.toContain('type MergedDeep');
  });
});

describe('every page', () => {
  const pagesWhere = (test) => [...pages].filter(([file, text]) => test(text, file)).map(([file]) => file);

  it('has one import in each block of its Import section', () => {
    const isWrong = (text) => {
      const blocks = blocksOf(/^## Import\n[^]*?(?=\n## |(?![^]))/m.exec(text)?.[0] ?? '', 'js');
      return blocks.length === 0 || blocks.some((block) => !/^import \{ \w+ \} from '[\w/]+';$/.test(block));
    };
    expect(pagesWhere(isWrong)).toEqual(['types.md']);
  });

  it('tells of sheaves/lite if its function is there', () => {
    const names = pagesWhere((text) => text.includes('It is also in [`sheaves/lite`]')).map((file) =>
      posix.basename(file, '.md'),
    );
    expect(names.sort()).toEqual(Object.keys(jest.requireActual('../../dist/cjs/lite.js')).sort());
  });

  it("gives no other container's cost", () => {
    const isContainer = (file) => /\/[A-Z]/.test(file) && file !== 'collections/Heap.md';
    expect(
      pagesWhere((text, file) => isContainer(file) && /O\([^.]*\b(for|on|in) a\s+`?heap/i.test(text)),
    ).toEqual([]);
  });

  it("shows no doc comment's tags", () => {
    expect(pagesWhere((text) => /^@\w|\{@link/m.test(text))).toEqual([]);
  });

  it('explains no type parameter of a base class', () => {
    expect(pagesWhere((text) => /`Item`\s+(below|is)\b/.test(text))).toEqual([]);
  });
});
