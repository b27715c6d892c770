import { dropWhile } from '../../src/asyncIter/dropWhile';
import { collect } from '../support/async';
import { anyTest, checkOperator, later } from './model';

describe('asyncIter.dropWhile', () => {
  it('gives the items from the first that fails', () =>
    checkOperator(
      anyTest,
      (source, test) => dropWhile(source, later(test)),
      (items, test) => items.filter((_, index) => !items.slice(0, index + 1).every(test)),
    ));

  it('tests nothing after that item', async () => {
    const test = jest.fn((n) => n === 0);
    await collect(dropWhile([0, 7, 0, 0], test));
    expect(test).toHaveBeenCalledTimes(2);
  });
});
