export const GUIDES = [
  ['Getting started', 'getting-started'],
  ['Rules and limits', 'rules'],
  ['Where it runs', 'where-it-runs'],
  ['TypeScript', 'typescript'],
  ['Choosing a container', 'containers'],
  ['Lazy and async work', 'lazy-and-async'],
  ['Ordered JSON and YAML', 'ordered-json'],
  ['Coming from lodash', 'coming-from-lodash'],
  ['Coming from other packages', 'coming-from-other-packages'],
  ['Performance', 'performance'],
  ['Upgrading', 'upgrading'],
  ['Contributing', 'contributing'],
].map(([text, page]) => ({ text, link: `/${page}` }));
