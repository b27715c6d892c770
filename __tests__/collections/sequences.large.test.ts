import { reactive } from '@vue/reactivity';
import { SETTINGS } from './sequences';

SETTINGS[0][1].steps = 15_000;
SETTINGS.push(['in Vue', { wrap: reactive, steps: 2400 }]);

for (const name of ['BiMap', 'Deque', 'Heap', 'LinkedList', 'LruMap', 'OrderedMap', 'OrderedSet', 'TtlMap']) {
  jest.requireActual(`./${name}.test`);
}
