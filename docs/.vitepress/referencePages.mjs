// Adds to each reference page what only a build can know: its size, its JavaScript snippet, a playground link, and
// its rows of the lodash guide.
import { readFileSync } from 'node:fs';
import { measureSizes } from '../../scripts/lib/bundle.js';
import { readDocs } from '../../scripts/lib/docs.js';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';
import { lodashAnchor } from './lodashAnchors.mjs';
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

    // A row may offer a second export, and then say nothing about it.
    const rows = lodashRows.filter(
      ({ ids, note }) => ids[0] === id || (ids.includes(id) && note.includes(`\`${id}`)),
    );
    const facts = [
      `${sizes[`sheaves/${entry.path}`].toLocaleString('en')} B gzipped`,
      rows.length > 0 && '[Coming from lodash](#coming-from-lodash)',
      `[Try it](/playground${toHash(readDocs(entry).examples[0])})`,
    ];
    return source
      .replace(GENERATED_TITLE, () => `# ${id}\n\n${facts.filter(Boolean).join(' · ')}\n{.facts}\n`)
      .replace(/^## Snippet$/m, (heading) =>
        rows.length > 0 ? `${lodashSection(rows)}\n\n${heading}` : heading,
      )
      .replace(/(?<=^## Snippet\n\n)[^]*/m, (snippet) => snippetTabs(entry, snippet.startsWith('<details>')));
  };
}

/** A lodash name alone would promise the same call, so each comes with what the guide says of it. */
function lodashSection(rows) {
  const line = ({ names, advice, note }) => {
    const links = names.map((name) => `[\`_.${name}\`](coming-from-lodash.md#${lodashAnchor(name)})`);
    return `| ${links.join(', ')} | ${advice} | ${note} |`.replace(/\]\((?=[\w/-]+\.md)/g, '](/');
  };
  return [
    '## Coming from lodash',
    ['| lodash | Use | Difference |', '| --- | --- | --- |', ...rows.map(line)].join('\n'),
    'Some things [differ everywhere](/coming-from-lodash.md#what-differs-everywhere).',
  ].join('\n\n');
}

function snippetTabs({ path }, isLong) {
  const tab = (extension, label) =>
    `\`\`\`\`${extension} [${label}]\n${readFileSync(`dist/snippets/${path}.${extension}`, 'utf8')}\`\`\`\``;
  const tabs = ['::: code-group', tab('ts', 'TypeScript'), tab('js', 'JavaScript'), ':::'];
  return (isLong ? ['<div class="long-snippet">', ...tabs, '</div>'] : tabs).join('\n\n');
}
