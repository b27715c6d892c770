import _ from 'lodash';
import { isArray } from '../../src/guard/isArray';
import { expectAgreement, kindsPassing } from './samples';

describe('isArray', () => {
  it('accepts arrays of any realm, and no typed array', () => {
    expect(kindsPassing(isArray)).toEqual(['array']);
  });

  it('agrees with lodash', () => expectAgreement(isArray, _.isArray));
});
