import fc from 'fast-check';
import { inspect } from '../../src/asyncIter/inspect';
import { manualTask, stateOf } from '../support/async';
import { checkOperator } from './model';

describe('asyncIter.inspect', () => {
  it('gives the same items, whatever the function returns', () =>
    checkOperator(
      fc.boolean(),
      (source, result) => inspect(source, () => result),
      (items) => items,
    ));

  it('holds an item back until the function has finished with it', async () => {
    const log = manualTask();
    const first = inspect('ab', log).next();
    expect(await stateOf(first)).toBe('pending');
    log.calls[0].resolve();
    expect((await first).value).toBe('a');
  });
});
