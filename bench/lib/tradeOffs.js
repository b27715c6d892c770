// The sections of docs/performance.md that say why Sheaves loses where it does, and what to use instead.
import { number, ratio } from './format.js';
import { summarise } from './overview.js';

const anyOf = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** How the cases that pass a test compare, as the end of a sentence. */
function speedOf(results, test) {
  const { mean, peers } = summarise(results, test);
  const names = peers.map((peer) => (peer === 'native' ? 'the built-in' : peer));
  return `${ratio(mean)} times the speed of ${anyOf.format(names)}`;
}

export function pricesSection({ results }) {
  const speed = (suite, ...kinds) =>
    speedOf(results, ({ name, kind }) => name === suite && (kinds.length === 0 || kinds.includes(kind)));
  return [
    '## What the promises cost',
    `- \`isEqual\` compares symbol keys too. On equal small records it has ${speed('everyday isEqual', 'equal')}.
- \`get\` reads only own keys. With an array of keys it has ${speed('get by keys')}.
- \`cloneDeep\` keeps shared references and cycles. On records it has ${speed('cloneDeep against rfdc', 'rows', 'nested')}.
- \`TtlMap.get\` reads the clock, so it never gives an expired entry. It has ${speed('TtlMap.getAgainstKeptTime')}, which by
  default reuses a recent time.`,
  ];
}

export function alternativesSection({ results }, { memory }) {
  const speed = (family) => speedOf(results, ({ rows }) => rows.includes(family));
  return [
    '## When another package is the better choice',
    `- **Every byte counts:** es-toolkit checks little and has no tuned versions, so its imports are smaller. So are those of
  \`sheaves/lite\`: see [Bundle size](#bundle-size).
- **Large JSON whose key order does not matter:** use \`JSON.parse\`. \`parseJson\` has ${speed('parseJsonNative')}.
- **Deep copies or comparisons of plain JSON in a hot loop:** rfdc and fast-equals know fewer kinds of value, and win
  some cases for it.
- **One plain cache on the hottest path, never changed inside a loop over it:** mnemonist keeps no account of open
  iterators, and takes ${number(memory.LruMap.mnemonist)} B an entry where \`LruMap\` takes ${number(memory.LruMap.sheaves)} B. \`LruMap\` has ${speed('lru')}.
- **A sorted map with a comparator, and no access by position:** there \`SortedMap\` has ${speed('sortedMapComparator')}.
- **Data-last pipelines, or currying:** remeda and Ramda are built for that style. Sheaves has one calling style.`,
  ];
}
