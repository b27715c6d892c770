import { hashKey } from '../../../src/immutable/internal/keyRules';

// Checks what the cores' header comments promise, by looking inside a version or a builder.

function check(holds, invariant) {
  if (!holds) throw new Error(`Broken invariant: ${invariant}`);
}

const placesOf = (map) =>
  Array.from({ length: 32 }, (_, place) => place).filter((place) => (map >>> place) & 1);

export function checkHashTrie(container) {
  const { root, size, rules } = container.trie ?? container.core;

  /** Gives the keys in and below a node. */
  function keysUnder(node, shift) {
    const [, entryMap, childMap, ...slots] = node;
    const children = slots.splice(slots.length - placesOf(childMap).length).reverse();
    const keys = slots.filter((_, slot) => slot % rules.width === 0);
    const placeOf = (key) => (hashKey(rules, key) >>> shift) & 31;

    check((entryMap & childMap) === 0, 'no bit is in both maps');
    check(slots.length === keys.length * rules.width, 'entries are whole');
    if (shift >= 32) check(entryMap === 0 && childMap === 0, 'a bucket has no maps');
    else check(String(keys.map(placeOf)) === String(placesOf(entryMap)), 'entries stand by their bits');

    placesOf(childMap).forEach((place, index) => {
      const below = keysUnder(children[index], shift + 5);
      check(below.length >= 2, 'a child holds two entries');
      check(
        below.every((key) => placeOf(key) === place),
        'children stand by their bits',
      );
      keys.push(...below);
    });
    return keys;
  }
  check(keysUnder(root, 0).length === size, 'the size is the number of entries');
}

export function checkVector(container) {
  const { head, body, tail, size } = container.vector ?? container.core;
  const positions = [];

  function visit(node, shift, position) {
    if (shift < 0) {
      check(node.length === 33, 'a leaf is full');
      positions.push(position);
      return;
    }
    check(node.length <= 33, 'a branch has at most 32 children');
    node.slice(1).forEach((child, place) => child && visit(child, shift - 5, position + place * 2 ** shift));
  }
  visit(body.root, body.shift, 0);

  check(head.length <= 33 && tail.length <= 33, 'the ends have at most 32 items');
  check(
    positions.length === body.count && positions.every((position, index) => position === body.start + index),
    'just the leaves in range can be reached',
  );
  check(body.shift === 0 || body.root.slice(1).filter(Boolean).length >= 2, 'the root has two children');
  check(size === head.length - 1 + 32 * body.count + tail.length - 1, 'the size is the number of items');
}
