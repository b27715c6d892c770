// What the command and the site's search know of each export: the shape is in cli/Listing.ts.
import { readDocs } from './docs.js';
import { readLodashTable } from './lodashTable.js';

export const withoutLinks = (text) => text.replace(/\{@link ([\w.]+)\}/g, '$1');

export function listingsOf(entries) {
  const docs = new Map(entries.map((entry) => [entry.path, readDocs(entry)]));
  const lodashRows = readLodashTable();
  return entries.map(({ id, path, name, namespace, isClass }) => {
    const { summary, keywords } = docs.get(path);
    // A function in a namespace does the job of its flat twin, so the same words find it.
    const inherited = (namespace && docs.get(name)?.keywords) || [];
    const lodashNames = lodashRows.filter(({ ids }) => ids[0] === id).flatMap(({ names }) => names);
    const allKeywords = [...new Set([...keywords, ...inherited, ...lodashNames])];
    return { path, summary: withoutLinks(summary), keywords: allKeywords, lodashNames, isClass };
  });
}
