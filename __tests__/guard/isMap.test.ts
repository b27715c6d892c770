import _ from 'lodash';
import { isMap } from '../../src/guard/isMap';
import { expectAgreement, kindsPassing } from './samples';

describe('isMap', () => {
  it('accepts Maps of any realm, and no container or imitation', () => {
    expect(kindsPassing(isMap)).toEqual(['map']);
  });

  it('agrees with lodash', () => expectAgreement(isMap, _.isMap));
});
