import _ from 'lodash';
import { isNumber } from '../../src/guard/isNumber';
import { expectAgreement, kindsPassing } from './samples';

describe('isNumber', () => {
  it('accepts NaN, and no bigint or boxed number', () => {
    expect(kindsPassing(isNumber)).toEqual(['number']);
  });

  it('agrees with lodash', () => expectAgreement(isNumber, _.isNumber));
});
