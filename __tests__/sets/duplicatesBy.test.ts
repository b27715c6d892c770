import { duplicatesBy } from '../../src/sets/duplicatesBy';
import { always, copiesOf, firstRows, keyOf, rows } from '../support/sets';

describe('duplicatesBy', () => {
  it('finds nothing when equal items have different keys', () => {
    expect(duplicatesBy('aaa', (_, index) => index)).toEqual([]);
  });

  it('gives the first item of each key that has several', () => {
    always(rows('a'), (list) => {
      const keys = list.map(keyOf);
      expect(duplicatesBy(list, keyOf)).toEqual(firstRows(list).filter(({ key }) => copiesOf(keys, key) > 1));
    });
  });
});
