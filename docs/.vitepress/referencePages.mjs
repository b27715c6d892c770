// Adds to each reference page what only a build can know: its size, its JavaScript snippet and a playground link.
import { readFileSync } from 'node:fs';
import { measureSizes } from '../../scripts/lib/bundle.js';
import { readDocs } from '../../scripts/lib/docs.js';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';
import { toHash } from './theme/playground/address.js';

const GENERATED_TITLE = /^<!-- Generated .* -->\s+# (\S+)\n/;

/** Gives a function from a page's Markdown to the site's version of it. Other pages pass through. */
export function createPageEnricher(entries) {
  const sizes = measureSizes();
  const lodashRows = readLodashTable();

  return (source) => {
    const id = GENERATED_TITLE.exec(source)?.[1];
    const entry = entries.find((candidate) => candidate.id === id);
    if (!entry) return source;

    const lodashNames = lodashRows.filter(({ ids }) => ids.includes(id)).flatMap(({ names }) => names);
    const facts = [
      `${sizes[`sheaves/${entry.path}`].toLocaleString('en')} B gzipped`,
      lodashNames.length > 0 && `for lodash's [${lodashNames.join(', ')}](/coming-from-lodash)`,
      `[Try it](/playground${toHash(readDocs(entry).examples[0])})`,
    ];
    return source
      .replace(GENERATED_TITLE, () => `# ${id}\n\n${facts.filter(Boolean).join(' · ')}\n{.facts}\n`)
      .replace(/(?<=^## Snippet\n\n)[^]*/m, (snippet) => snippetTabs(entry, snippet.startsWith('<details>')));
  };
}

function snippetTabs({ path }, isLong) {
  const tab = (extension, label) =>
    `\`\`\`\`${extension} [${label}]\n${readFileSync(`dist/snippets/${path}.${extension}`, 'utf8')}\`\`\`\``;
  const tabs = ['::: code-group', tab('ts', 'TypeScript'), tab('js', 'JavaScript'), ':::'];
  return (isLong ? ['<div class="long-snippet">', ...tabs, '</div>'] : tabs).join('\n\n');
}
