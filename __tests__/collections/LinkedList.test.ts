import { computed, reactive } from '@vue/reactivity';
import { LinkedList } from '../../src/collections/LinkedList';
import { checkChain, createDice, Loops, runSequence, same, SETTINGS } from './sequences';

describe('LinkedList', () => {
  it.each(SETTINGS)('agrees with an array of nodes, %s', (_, { wrap, steps }) => {
    const dice = createDice();
    const list = wrap(new LinkedList());
    const model = [];
    let serial = 0;

    const find = (value) => model.find((entry) => same(entry.value, value));
    const loops = new Loops(dice, () => model, find);
    const withNode = (operation) => () => {
      const at = dice.below(model.length);
      if (model.length > 0) operation(model[at].node, at);
    };
    const insert = (at, call, tricky = dice.pick([undefined, NaN])) => {
      const value = find(tricky) ? serial++ : tricky;
      model.splice(at, 0, { value, node: call(value) });
      if (at === 0) loops.addedAt('front', model[at]);
      if (at === model.length - 1) loops.addedAt('back', model[at]);
    };
    const expectRemoved = (value, entry) => {
      expect([value, entry?.node.next, entry?.node.previous]).toEqual([entry?.value, undefined, undefined]);
      if (entry) expect(() => list.moveToBack(entry.node)).toThrow(RangeError);
    };

    const grow = [
      () => insert(model.length, (value) => list.push(value)),
      () => insert(0, (value) => list.unshift(value)),
      withNode((node, at) => insert(at, (value) => list.insertBefore(node, value))),
      withNode((node, at) => insert(at + 1, (value) => list.insertAfter(node, value))),
    ];
    const shrink = [
      () => expectRemoved(list.pop(), model.pop()),
      () => expectRemoved(list.shift(), model.shift()),
      withNode((node, at) => expectRemoved(list.remove(node), model.splice(at, 1)[0])),
    ];
    const other = [
      withNode((node, at) => list.moveToFront(node) && model.unshift(...model.splice(at, 1))),
      withNode((node, at) => list.moveToBack(node) && model.push(...model.splice(at, 1))),
      () => loops.begin(list.values(), [...model], 'back'),
      () => loops.begin(list.values({ reverse: true }), model.toReversed(), 'front'),
      ...Array(8).fill(() => loops.step()),
    ];
    const check = () => {
      checkChain(list.chain);
      const nodes = model.map(({ node }) => node);
      expect([...list]).toEqual(model.map(({ value }) => value));
      expect(list.firstNode === nodes[0] && list.lastNode === nodes.at(-1)).toBe(true);
      expect(nodes.every((node, at) => node.previous === nodes[at - 1] && node.next === nodes[at + 1])).toBe(
        true,
      );
    };

    const largest = runSequence({
      dice,
      steps,
      peak: 250,
      size: () => model.length,
      grow,
      shrink,
      other,
      check,
    });
    loops.finish();
    expect(largest).toBeGreaterThan(40);
  });

  it.each(['insertBefore', 'insertAfter', 'remove', 'moveToFront', 'moveToBack'])(
    '%s refuses a node that is not in this list',
    (method) => {
      const list = new LinkedList('x');
      const cleared = list.firstNode;
      list.clear();
      list.push('a');
      for (const node of [cleared, list.clone().firstNode, { value: 'a' }, undefined, null]) {
        expect(() => list[method](node, 'b')).toThrow(RangeError);
        expect(() => list[method](node, 'b')).toThrow(`LinkedList.${method}: `);
      }
      expect([...list]).toEqual(['a']);
    },
  );

  it('shows a value that is written to its node', () => {
    const list = new LinkedList('ab');
    list.lastNode.value = 'c';
    expect([...list]).toEqual(['a', 'c']);
  });

  it('takes, behind a deep Proxy, the nodes that it gave before it was wrapped', () => {
    const bare = new LinkedList();
    const [a, b, c] = [...'abcd'].map((value) => bare.push(value));
    const list = reactive(bare);
    const text = computed(() => [...list].join(''));
    expect(text.value).toBe('abcd');
    list.remove(b);
    expect(text.value).toBe('acd');
    list.moveToBack(c).moveToBack(c).moveToFront(a);
    expect(text.value).toBe('adc');
  });
});
