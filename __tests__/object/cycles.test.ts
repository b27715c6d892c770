// Every deep function ends on a graph with cycles, with the right result or with its documented error.
import fc from 'fast-check';
import {
  applyDiff,
  cloneDeep,
  cloneDeepWith,
  diffDeep,
  isEqual,
  isEqualWith,
  isMatch,
  mapKeysDeep,
  mergeAll,
  mergeDeep,
  mergeInPlace,
  stringifyJson,
  toNative,
} from '../../src';
import { nest } from '../support/deep';
import {
  buildGraph,
  describeNode,
  graphPlan,
  isNode,
  NODES,
  nodesFrom,
  sameUnfolding,
  shapeOf,
} from '../support/graphs';

const asUsual = () => undefined;
const CYCLE = /: the value must not contain itself, got a cycle at /;
const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 150 });

/** Two graphs that differ in at most one node, so that they are often alike for a long way. */
const nearTwins = (kinds?) =>
  fc
    .tuple(graphPlan(kinds), graphPlan(kinds), fc.nat(NODES))
    .map(([plan, other, at]) => [plan, plan.map((node, index) => (index === at ? other[at] : node))]);

it.each([
  ['every kind', undefined],
  ['Sets and arrays', ['Set', 'array']],
  ['objects and arrays', ['object', 'array']],
])('isEqual and isEqualWith find nodes of %s equal just when they unfold alike', (_, kinds) => {
  forAll(nearTwins(kinds), (plans) => {
    const [left, right] = plans.map(buildGraph);
    const table = (equal) => left.map((a) => right.map((b) => equal(a, b)));
    const expected = table(sameUnfolding(...left, ...right));
    expect(table(isEqual)).toEqual(expected);
    expect(table((a, b) => isEqualWith(a, b, asUsual))).toEqual(expected);
  });
});

it('cloneDeep and cloneDeepWith keep the shape and share no node, near the top and far down', () => {
  forAll(graphPlan(), fc.constantFrom(0, 98, 120), (plan, depth) => {
    const [root] = buildGraph(plan);
    const value = nest((inner) => [inner], root, depth);
    for (const whole of [cloneDeep(value), cloneDeepWith(value, asUsual)]) {
      const copy = nest(([inner]) => inner, whole, depth);
      expect(shapeOf(copy)).toEqual(shapeOf(root));
      expect(nodesFrom(copy, root)).toHaveLength(2 * nodesFrom(root).length);
    }
  });
});

it('toNative keeps the shape, in built-ins', () => {
  forAll(graphPlan(), (plan) => {
    const [root] = buildGraph(plan);
    const nativeType = ({ kind }) => ({ map: 'Map', set: 'Set', list: 'Array' })[kind] ?? 'Object';
    expect(shapeOf(toNative(root))).toEqual(shapeOf(root, nativeType));
  });
});

it('mapKeysDeep keeps the shape', () => {
  forAll(graphPlan(['object', 'array']), (plan) => {
    const [root] = buildGraph(plan);
    const renamed = mapKeysDeep(root, (_, key) => key.toUpperCase());
    expect(shapeOf(renamed)).toEqual(
      shapeOf(root).map((text) => text.replace(/\w+:/g, (key) => key.toUpperCase())),
    );
  });
});

it('diffDeep gives changes that lead to the other graph, or names a cycle', () => {
  const outcomes = new Set();
  forAll(nearTwins(), (plans) => {
    const [[before], [after]] = plans.map(buildGraph);
    let changes;
    try {
      changes = diffDeep(before, after);
    } catch (error) {
      outcomes.add('cycle');
      expect([error.name, error.message, hasCycle(before)]).toEqual([
        'TypeError',
        expect.stringMatching(CYCLE),
        true,
      ]);
      return;
    }
    outcomes.add(changes.length === 0 ? 'equal' : 'different');
    const patched = applyDiff(before, changes);
    const same = sameUnfolding(before, after, patched);
    expect([changes.length === 0, same(patched, after)]).toEqual([same(before, after), true]);
  });
  expect(outcomes.size).toBe(3);
});

it('stringifyJson writes the unfolded graph, or names a cycle', () => {
  const unfold = (value) => {
    if (!isNode(value)) return value;
    const { kind, entries } = describeNode(value);
    const parts = entries.map(([key, part]) => [key, unfold(part)]);
    return kind === 'set' || kind === 'list' ? parts.map(([, part]) => part) : Object.fromEntries(parts);
  };
  forAll(
    graphPlan(['object', 'array', 'Map', 'Set', 'OrderedMap', 'OrderedSet', 'Deque', 'ImmutableMap']),
    (plan) => {
      const [root] = buildGraph(plan);
      if (hasCycle(root)) expect(() => stringifyJson(root)).toThrow(CYCLE);
      else expect(stringifyJson(root)).toBe(JSON.stringify(unfold(root)));
    },
  );
});

it('mergeDeep and mergeAll give at each path what the inputs have there', () => {
  const partsOf = (node) => new Map(describeNode(node).entries);
  const typeOf = (value) => isNode(value) && describeNode(value).type;

  function holds(merged, a, b, depth) {
    const top = b ?? a;
    const type = typeOf(top);
    if (!['Object', 'Map', 'Array'].includes(type)) return merged === top;
    if (merged === top || typeOf(merged) !== type) return false;
    if (depth === 0) return true;
    if (type === 'Array') {
      return (
        merged.length === top.length && top.every((item, at) => holds(merged[at], undefined, item, depth - 1))
      );
    }
    const [parts, under, over] = [
      partsOf(merged),
      b && typeOf(a) === type ? partsOf(a) : new Map(),
      partsOf(top),
    ];
    const keys = new Set([...under.keys(), ...over.keys()]);
    return (
      parts.size === keys.size &&
      [...keys].every((key) => holds(parts.get(key), under.get(key), over.get(key), depth - 1))
    );
  }

  forAll(fc.oneof(nearTwins(), nearTwins(['object', 'Map'])), (plans) => {
    const [a, b] = plans.map((plan) => ({ root: buildGraph(plan)[0] }));
    const before = shapeOf([a, b]);
    expect([holds(mergeDeep(a, b), a, b, 6), holds(mergeAll([a, b]), a, b, 6)]).toEqual([true, true]);
    expect(shapeOf([a, b])).toEqual(before);
  });
});

it.each(['replace', 'concat', 'index'])(
  'mergeAll gives what a series of mergeDeep gives, with arrays: %s',
  (arrays) => {
    const plans = fc.array(graphPlan(['object', 'array', 'Map']), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(plans, (plans) => {
        const [a, b, c] = plans.map((plan) => ({ root: buildGraph(plan)[0] }));
        const sources = [{ root: { a: { a: ['y'] }, b: new Map() } }, a, b, c];
        const before = shapeOf(sources);
        const expected = sources.reduce((merged, source) => mergeDeep(merged, source, { arrays }));
        expect(isEqual(mergeAll(sources, { arrays }), expected)).toBe(true);
        expect(shapeOf(sources)).toEqual(before);
      }),
      { numRuns: 150 },
    );
  },
);

it('mergeInPlace gives what mergeDeep gives from a cyclic source, and ends on a cyclic target', () => {
  forAll(fc.oneof(nearTwins(), nearTwins(['object', 'Map'])), (plans) => {
    const [cyclic, source] = plans.map((plan) => ({ root: buildGraph(plan)[0] }));
    const before = shapeOf(source);
    const tree = () => ({ root: { a: { a: 'y', kept: 'y' }, c: new Map([['a', 'y']]) } });
    const [actual, expected] = [mergeInPlace(tree(), source), mergeDeep(tree(), source)];
    expect(sameUnfolding(actual, expected)(actual, expected)).toBe(true);
    expect(mergeInPlace(cyclic, source)).toBe(cyclic);
    expect(shapeOf(source)).toEqual(before);
  });
});

it('isMatch finds the largest set of pairs that bear each other out', () => {
  forAll(nearTwins(['object', 'array']), (plans) => {
    const [values, patterns] = plans.map(buildGraph);
    const table = values.map(() => patterns.map(() => true));
    const fits = (value, pattern) =>
      isNode(value) && isNode(pattern)
        ? table[values.indexOf(value)][patterns.indexOf(pattern)]
        : value === pattern;
    const placeAll = (items, [wanted, ...others]) =>
      wanted === undefined ||
      items.some((item, at) => fits(item, wanted) && placeAll(items.toSpliced(at, 1), others));
    const holds = (value, pattern) =>
      Array.isArray(pattern)
        ? Array.isArray(value) && placeAll(value, pattern)
        : !Array.isArray(value) &&
          Object.keys(pattern).every((key) => Object.hasOwn(value, key) && fits(value[key], pattern[key]));
    for (let round = 0; round < NODES ** 2; round++) {
      values.forEach((value, row) =>
        patterns.forEach((pattern, at) => (table[row][at] &&= holds(value, pattern))),
      );
    }
    expect(values.map((value) => patterns.map((pattern) => isMatch([value], [pattern])))).toEqual(table);
  });
});

function hasCycle(root) {
  const reachesItself = (node) =>
    nodesFrom(...describeNode(node).entries.flat().filter(isNode)).includes(node);
  return nodesFrom(root).some(reachesItself);
}
