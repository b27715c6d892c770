import _ from 'lodash';
import { isUndefined } from '../../src/guard/isUndefined';
import { expectAgreement, kindsPassing } from './samples';

describe('isUndefined', () => {
  it('does not accept null', () => {
    expect(kindsPassing(isUndefined)).toEqual(['undefined']);
  });

  it('agrees with lodash', () => expectAgreement(isUndefined, _.isUndefined));
});
