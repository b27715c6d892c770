import _ from 'lodash';
import { isRegExp } from '../../src/guard/isRegExp';
import { expectAgreement, kindsPassing } from './samples';

describe('isRegExp', () => {
  it('accepts regular expressions of any realm, and no imitation', () => {
    expect(kindsPassing(isRegExp)).toEqual(['regExp']);
  });

  it('agrees with lodash', () => expectAgreement(isRegExp, _.isRegExp));
});
