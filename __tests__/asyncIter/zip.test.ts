import { zip as eagerZip } from '../../src/array/zip';
import { zip } from '../../src/asyncIter/zip';
import { trickyArray } from '../support/arbitraries';
import { collect, trackAsync } from '../support/async';
import { naturals } from '../support/track';
import { checkOperator } from './model';

describe('asyncIter.zip', () => {
  it('gives what zip gives', () => checkOperator(trickyArray, zip, eagerZip));

  it('gives nothing for no sources', async () => {
    expect(await collect(zip())).toEqual([]);
  });

  it('closes an endless source, and does not read it once an earlier one has ended', async () => {
    const endless = trackAsync(naturals());
    expect(await collect(zip(['a'], endless))).toEqual([['a', 0]]);
    expect(endless).toMatchObject({ reads: 1, closed: 1 });
  });

  it('closes the other sources when closing one fails', async () => {
    const error = new Error('expected');
    const failing = Object.assign([1, 2].values(), { return: () => Promise.reject(error) });
    const other = trackAsync(naturals());
    await expect(collect(zip([0], failing, other))).rejects.toBe(error);
    expect(other.closed).toBe(1);
  });
});
