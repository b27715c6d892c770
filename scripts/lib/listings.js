// What the command and the site's search know of each export: the shape is in cli/Listing.ts.
import { readDocs } from './docs.js';

export const withoutLinks = (text) => text.replace(/\{@link ([\w.]+)\}/g, '$1');

export function listingsOf(entries) {
  const docs = new Map(entries.map((entry) => [entry.path, readDocs(entry)]));
  return entries.map(({ path, name, namespace, isClass }) => {
    const { summary, keywords } = docs.get(path);
    // A function in a namespace does the job of its flat twin, so the same words find it.
    const inherited = (namespace && docs.get(name)?.keywords) || [];
    return { path, summary: withoutLinks(summary), keywords: [...keywords, ...inherited], isClass };
  });
}
