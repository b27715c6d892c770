import { misspeltAs } from '../../../../cli/nearest.ts';
import { lettersOf, lodashNameIn, search } from '../../../../cli/search.ts';
import { termsOf } from '../../../../cli/terms.ts';

/** The results for a query, the best first. The index is that of searchIndex.mjs. */
export function findPages({ reference, members, lodash, guides }, query) {
  const letters = lettersOf(query);
  if (letters === '') return [];

  const matches = search(reference, query);
  const pages = matches.length > 0 ? matches : misspeltAs(reference, query);
  const sections = search(guides, query).slice(0, 3);
  const lodashName = lodashNameIn(query);
  const rows = lodash.filter(({ name }) => lettersOf(name) === lettersOf(lodashName ?? query));
  const rowsWithoutExport = rows.filter(({ hasExport }) => !hasExport);

  // What a query spells out comes before what its words suggest.
  const isNamed = ({ title }) => lettersOf(title) === letters;
  const isBegun = ({ title }) => query.includes('.') && lettersOf(title).startsWith(letters);
  const known = pages.filter((page) => isKnownAs(page, query));
  const sameMembers = members
    .filter(({ name }) => name.toLowerCase() === query.trim().toLowerCase())
    .slice(0, 6);
  const speltOut = lodashName
    ? [...rowsWithoutExport, ...pages.slice(0, 1), ...rows]
    : [
        ...[...pages, ...members].filter(isNamed),
        ...members.filter(isBegun),
        ...rowsWithoutExport,
        // A plain word such as "delete" is a job first, and a member's name second.
        ...(/[a-z][A-Z]/.test(query) ? sameMembers : []),
        ...known.slice(0, 3),
        ...sameMembers,
        ...(known.length > 0 ? [] : sections.filter((section) => isHeadedBy(section, query))),
      ];

  // The guides keep a few places of their own, so that they neither crowd out the reference nor get lost behind it.
  const best = [...new Set([...speltOut, ...pages])].slice(0, 12);
  return [...new Set([...best, ...sections])];
}

function isKnownAs({ path, keywords }, query) {
  return [path, ...keywords].some((words) => termsOf(words).join() === termsOf(query).join());
}

function isHeadedBy({ title }, query) {
  return termsOf(query).every((term) => termsOf(title).includes(term));
}
