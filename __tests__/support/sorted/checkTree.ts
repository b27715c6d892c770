import assert from 'node:assert/strict';
import { MAX_SLOTS, MIN_SLOTS } from '../../../src/internal/btree/node';

/** Checks the invariants at the head of btree/tree.ts, and gives the number of levels. */
export function checkTree({ root, compare, paired }, { repeats = false } = {}) {
  let previous;
  const visit = (node, height) => {
    const { keys, values, size } = node;
    assert.equal(node.height, height, 'all leaves are at one depth');
    const fewest = node !== root ? MIN_SLOTS : height > 0 ? 2 : 0;
    assert.ok(keys.length >= fewest && keys.length <= MAX_SLOTS, `a node has ${keys.length} slots`);
    assert.equal(values?.length ?? 0, height > 0 || paired ? keys.length : 0, 'each key has a value');
    if (height === 0) {
      assert.equal(size, keys.length, "a leaf's size is its length");
      for (const key of keys) {
        assert.ok(!previous || compare(previous.key, key) < (repeats ? 1 : 0), 'the keys ascend');
        previous = { key };
      }
      return;
    }
    let total = 0;
    values.forEach((child, slot) => {
      visit(child, height - 1);
      assert.equal(keys[slot], previous.key, "a branch has each child's last key");
      total += child.size;
    });
    assert.equal(size, total, "a branch's size is the sum of its children's");
  };
  visit(root, root.height);
  return root.height + 1;
}

export function nodesOf(node) {
  return node.height === 0 ? [node] : [node, ...node.values.flatMap(nodesOf)];
}
