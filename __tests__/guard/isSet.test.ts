import _ from 'lodash';
import { isSet } from '../../src/guard/isSet';
import { expectAgreement, kindsPassing } from './samples';

describe('isSet', () => {
  it('accepts Sets of any realm, and no container or imitation', () => {
    expect(kindsPassing(isSet)).toEqual(['set']);
  });

  it('agrees with lodash', () => expectAgreement(isSet, _.isSet));
});
