import _ from 'lodash';
import { isDate } from '../../src/guard/isDate';
import { expectAgreement, kindsPassing } from './samples';

describe('isDate', () => {
  it('accepts Dates of any realm, and no imitation', () => {
    expect(kindsPassing(isDate)).toEqual(['date']);
  });

  it('agrees with lodash', () => expectAgreement(isDate, _.isDate));
});
