import { sameElements } from '../../src/search/sameElements';

describe('sameElements', () => {
  it('matches a million items in reverse', () => {
    const items = [...Array(1e6).keys()];
    expect(sameElements(items, items.toReversed())).toBe(true);
  });
});
