// What the site's search looks through: the listings that `sheaves list` has, and the sections of the guides.
import { readFileSync } from 'node:fs';
import { readDocs } from '../../scripts/lib/docs.js';
import { listingsOf } from '../../scripts/lib/listings.js';
import { GUIDES } from './guides.mjs';

const ID = 'virtual:search-index';

const distinctWords = (text) => [...new Set(text.match(/[\p{L}\d]+/gu))].join(' ');

function indexExports(entries) {
  return listingsOf(entries).map((listing, position) => {
    const { id, folder, name } = entries[position];
    const { text, members } = readDocs(entries[position]);
    return {
      ...listing,
      title: id,
      link: `/reference/${folder}/${name}.html`,
      details: distinctWords([text, ...members.map((member) => member.name)].join(' ')),
    };
  });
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
      .join('-');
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

/** A Vite plugin that supplies the index as a module. */
export const searchIndex = (entries) => ({
  name: 'search-index',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load(id) {
    if (id !== `\0${ID}`) return null;
    return `export default ${JSON.stringify({ reference: indexExports(entries), guides: GUIDES.flatMap(indexGuide) })};`;
  },
});
