import { LineSplitter } from '../../src/internal/iteration/LineSplitter';

describe('LineSplitter', () => {
  it('counts neither the mark nor the line end towards the length', () => {
    expect([...new LineSplitter('read', 2).split('\uFEFFab\r\ncd\r\n')]).toEqual(['ab', 'cd']);
  });

  it('gives the lines before a long one, then names it', () => {
    const found = new LineSplitter('read', 2).split('ab\nabc\n');
    expect(found.next().value).toBe('ab');
    expect(() => found.next()).toThrow(new RangeError('read: line 2 must fit in maxLength (2), got "abc"'));
  });

  it('refuses a long line before its end has come', () => {
    const splitter = new LineSplitter('read', 3);
    expect([...splitter.split('ab')]).toEqual([]);
    expect(() => [...splitter.split('cd')]).toThrow('line 1 must fit');
  });
});
