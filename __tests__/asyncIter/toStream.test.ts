import fc from 'fast-check';
import { toStream } from '../../src/asyncIter/toStream';
import { idle, trackAsync } from '../support/async';
import { checkOperator } from './model';

describe('asyncIter.toStream', () => {
  it('gives one chunk per item', () => checkOperator(fc.constant(), toStream, (items) => items));

  it('is a real stream that reads nothing ahead', async () => {
    const source = trackAsync('abc');
    const stream = toStream(source);
    expect(stream).toBeInstanceOf(ReadableStream);
    await idle();
    expect(source.opened).toBe(0);
    await stream.getReader().read();
    await idle();
    expect(source.reads).toBe(1);
  });
});
