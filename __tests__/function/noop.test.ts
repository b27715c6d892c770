import lodash from 'lodash';
import { noop } from '../../src/function/noop';

it('noop gives undefined whatever it is given, as in lodash', () => {
  expect([1, 'a'].map(noop)).toStrictEqual([1, 'a'].map(lodash.noop));
  expect(noop()).toBeUndefined();
});
