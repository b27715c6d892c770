// What the site's search looks through: the listings that `sheaves list` has, the containers' members, the rows of the
// lodash guide and the sections of all guides.
import { readFileSync } from 'node:fs';
import { readDocs } from '../../scripts/lib/docs.js';
import { listingsOf, withoutLinks } from '../../scripts/lib/listings.js';
import { readLodashTable } from '../../scripts/lib/lodashTable.js';
import { GUIDES } from './guides.mjs';
import { lodashAnchor } from './lodashAnchors.mjs';

const distinctWords = (text) => [...new Set(text.match(/[\p{L}\d]+/gu))].join(' ');
const linkOf = ({ folder, name }) => `/reference/${folder}/${name}.html`;

export const searchIndex = (entries) => ({
  reference: indexExports(entries),
  members: entries.filter(({ isClass }) => isClass).flatMap(indexMembers),
  lodash: readLodashTable().flatMap(indexLodashRow),
  guides: GUIDES.flatMap(indexGuide),
});

function indexExports(entries) {
  return listingsOf(entries).map((listing, position) => {
    const entry = entries[position];
    const { text, members } = readDocs(entry);
    const details = distinctWords([text, ...members.map((member) => member.name)].join(' '));
    return { ...listing, title: entry.id, link: linkOf(entry), details };
  });
}

function indexMembers(entry) {
  return readDocs(entry)
    .members.filter(({ name }) => /^\w+$/.test(name) && name !== 'constructor')
    .map(({ name, summary }) => ({
      name,
      title: `${entry.name}.${name}`,
      link: `${linkOf(entry)}#${name.toLowerCase()}`,
      summary: withoutLinks(summary),
    }));
}

function indexLodashRow({ names, advice, ids, note }) {
  return names.map((name) => ({
    name,
    hasExport: ids.length > 0,
    title: `_.${name}`,
    link: `/coming-from-lodash.html#${lodashAnchor(name)}`,
    summary: `Coming from lodash: ${[advice, note]
      .filter(Boolean)
      .join('. ')
      .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')}`,
  }));
}

function indexGuide({ text: guide, link }) {
  const sections = readFileSync(`docs${link}.md`, 'utf8')
    .replace(/^```[^]*?^```$|\]\([^)]*\)/gm, '')
    .split(/^(?=##? )/m)
    .filter((section) => section.startsWith('#'));
  return sections.map((section) => {
    const [, level, heading] = /^(#+) (.*)/.exec(section);
    const title = heading.replaceAll('`', '');
    const anchor = title
      .toLowerCase()
      .match(/[a-z\d]+/g)
      .join('-')
      .replace(/^\d/, '_$&');
    return {
      path: title.replaceAll('/', ' '),
      title,
      link: level === '#' ? `${link}.html` : `${link}.html#${anchor}`,
      summary: guide,
      keywords: [],
      details: distinctWords(section),
    };
  });
}
