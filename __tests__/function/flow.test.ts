import fc from 'fast-check';
import { flow } from '../../src/function/flow';

describe('flow', () => {
  it('gives all arguments to the first step only, and `this` to each', () => {
    function step(...args) {
      return [this.name, ...args];
    }
    expect({ name: 'me', run: flow(step, step) }.run(1, 2)).toEqual(['me', ['me', 1, 2]]);
  });

  it('applies any number of steps from left to right, afresh on each call', () => {
    fc.assert(
      fc.property(fc.array(fc.string()), (words) => {
        const run = flow(...words.map((word) => (text) => text + word));
        expect([run('a'), run('b')]).toEqual([`a${words.join('')}`, `b${words.join('')}`]);
      }),
    );
  });
});
