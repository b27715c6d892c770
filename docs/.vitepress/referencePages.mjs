// Adds to each reference page what only a build can know: its size, its JavaScript snippet and a playground link.
import { readFileSync } from 'node:fs';
import { measureExports } from '../../scripts/lib/bundle.js';
import { readDocs } from '../../scripts/lib/docs.js';
import { rewriteResults } from '../../scripts/lib/examples.js';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';

const GENERATED_TITLE = /^<!-- Generated .* -->\s+# (\S+)\n/;

/** Gives a function from a page's Markdown to the site's version of it. Other pages pass through. */
export async function createPageEnricher(entries) {
  const sizes = measureExports(entries);
  const lodashRows = readLodashTable();

  return (source) => {
    const id = GENERATED_TITLE.exec(source)?.[1];
    const entry = entries.find((candidate) => candidate.id === id);
    if (!entry) return source;

    const lodashNames = lodashRows.filter(({ ids }) => ids.includes(id)).flatMap(({ names }) => names);
    const facts = [
      `${sizes.get(id).toLocaleString('en')} B gzipped`,
      lodashNames.length > 0 && `for lodash's [${lodashNames.join(', ')}](/coming-from-lodash)`,
      `[Try it](/playground#${playgroundHash(entry)})`,
    ];
    return source
      .replace(GENERATED_TITLE, () => `# ${id}\n\n${facts.filter(Boolean).join(' · ')}\n{.facts}\n`)
      .replace(/<details>[^]*<\/details>/, () => snippetTabs(entry));
  };
}

function playgroundHash(entry) {
  const code = rewriteResults(readDocs(entry).examples[0], (actual, expected) =>
    expected.startsWith('throws')
      ? `// ${actual.replace(/\s+/g, ' ')} ${expected}`
      : `console.log(${actual});`,
  );
  return `code=${Buffer.from(code).toString('base64url')}`;
}

function snippetTabs({ path }) {
  const tab = (extension, label) =>
    `\`\`\`\`${extension} [${label}]\n${readFileSync(`dist/snippets/${path}.${extension}`, 'utf8')}\`\`\`\``;
  return ['::: code-group', tab('ts', 'TypeScript'), tab('js', 'JavaScript'), ':::'].join('\n\n');
}

/** Renders a page for the search index: its prose, without the sections that every reference page has. */
export function withoutCode(md, source, env) {
  const prose = source
    .replace(/^## Snippet\n[^]*/m, '')
    .replace(/^```\w*\n[^]*?^```$|^## (Import|Members)$/gm, '');
  return md.render(prose, env);
}
