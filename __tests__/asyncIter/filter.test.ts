import { filter } from '../../src/asyncIter/filter';
import { collect, idle, manualTask } from '../support/async';
import { anyTest, checkOperator, later } from './model';

describe('asyncIter.filter', () => {
  it('gives what Array#filter gives', () =>
    checkOperator(
      anyTest,
      (source, test) => filter(source, later(test)),
      (items, test) => items.filter(test),
    ));

  it.each([
    [true, ['a', 'c']],
    [false, ['c', 'a']],
  ])('runs tests side by side (ordered: %p)', async (ordered, expected) => {
    const test = manualTask();
    const passed = collect(filter('abc', test, { concurrency: 3, ordered }));
    await idle();
    for (const { item, resolve } of test.calls.reverse()) resolve(item !== 'b');
    expect(await passed).toEqual(expected);
  });
});
