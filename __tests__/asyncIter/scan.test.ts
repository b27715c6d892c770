import fc from 'fast-check';
import { scan } from '../../src/asyncIter/scan';
import { checkOperator, later } from './model';

const append = (text, item, index) => `${text} ${index}:${item}`;

describe('asyncIter.scan', () => {
  it('gives what Array#reduce gives for each prefix', () =>
    checkOperator(
      fc.string(),
      (source, initial) => scan(source, later(append), initial),
      (items, initial) => items.map((_, index) => items.slice(0, index + 1).reduce(append, initial)),
    ));
});
