// Random graphs with cycles, of objects, arrays, Maps, Sets and containers.
import fc from 'fast-check';
import { Deque, ImmutableMap, OrderedMap, OrderedSet } from '../../src';
import { CONTAINER, containerInfo } from '../../src/internal/containers/container';

export const NODES = 5;

const NAMES = ['a', '__proto__', 'c'];
const filledBy = (create, add) => () => {
  const node = create();
  return [node, (parts) => parts.forEach((part, index) => add(node, part, NAMES[index]))];
};
const setByName = (map, part, name) => map.set(name, part);
const define = (object, value, name) =>
  Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });

/** Each gives an empty node, and the way to put its parts in. */
const KINDS = {
  object: filledBy(() => ({}), define),
  array: filledBy(
    () => [],
    (array, part) => array.push(part),
  ),
  Map: filledBy(() => new Map(), setByName),
  'Map by parts': filledBy(
    () => new Map(),
    (map, part, name) => map.set(part, name),
  ),
  Set: filledBy(
    () => new Set(),
    (set, part) => set.add(part),
  ),
  OrderedMap: filledBy(() => new OrderedMap(), setByName),
  OrderedSet: filledBy(
    () => new OrderedSet(),
    (set, part) => set.add(part),
  ),
  Deque: filledBy(
    () => new Deque(),
    (deque, part) => deque.push(part),
  ),
  ImmutableMap() {
    const { copy, fill } = new ImmutableMap()[CONTAINER]().blank();
    return [copy, (parts) => fill(parts.map((part, index) => [NAMES[index], part]))];
  },
};

/** A plan gives each node a kind and parts. A number among the parts is a node, and a string is a leaf. */
export const graphPlan = (kinds = Object.keys(KINDS)) => {
  const part = fc.oneof(fc.nat(NODES - 1), fc.nat(NODES - 1), fc.constantFrom('x', 'y'));
  const node = fc.tuple(fc.constantFrom(...kinds), fc.array(part, { maxLength: 3 }));
  return fc.array(node, { minLength: NODES, maxLength: NODES });
};

export function buildGraph(plan) {
  const blanks = plan.map(([kind]) => KINDS[kind]());
  const nodes = blanks.map(([node]) => node);
  plan.forEach(([, parts], at) => blanks[at][1](parts.map((part) => nodes[part] ?? part)));
  return nodes;
}

/** A node's type, whether its order counts, and its contents as `[key, value]` pairs. */
export function describeNode(node) {
  const container = containerInfo(node);
  const type = container?.type ?? Object.getPrototypeOf(node).constructor.name;
  const kind = container?.kind ?? { Map: 'map', Set: 'set', Array: 'list' }[type];
  const entries =
    kind === 'map' ? [...node] : kind ? [...node].map((item) => ['', item]) : Object.entries(node);
  return { type, kind, ordered: container?.ordered ?? kind === 'list', entries };
}

export const isNode = (value) => typeof value === 'object';

export function nodesFrom(...roots) {
  const nodes = new Set(roots);
  for (const node of nodes)
    for (const part of describeNode(node).entries.flat()) if (isNode(part)) nodes.add(part);
  return [...nodes];
}

/** The model of deep equality: all nodes start with one colour, and take new ones from their parts until none splits. */
export function sameUnfolding(...roots) {
  const nodes = nodesFrom(...roots);
  let colours = nodes.map(() => 0);
  for (let round = 0; round <= nodes.length; round++) {
    const colourOf = (part) => (isNode(part) ? colours[nodes.indexOf(part)] : part);
    const texts = nodes.map(describeNode).map(({ type, ordered, entries }) => {
      const parts = entries.map((entry) => entry.map(colourOf).join(':'));
      return `${type} ${ordered ? parts : parts.sort()}`;
    });
    colours = texts.map((text) => texts.indexOf(text));
  }
  return (a, b) => colours[nodes.indexOf(a)] === colours[nodes.indexOf(b)];
}

/** Text that two graphs share when they have the same shape, shared references included. */
export function shapeOf(root, typeOf = ({ type }) => type) {
  const nodes = nodesFrom(root);
  const nameOf = (part) => (isNode(part) ? nodes.indexOf(part) : part);
  return nodes
    .map(describeNode)
    .map((node) => `${typeOf(node)} ${node.entries.map((entry) => entry.map(nameOf).join(':'))}`);
}
