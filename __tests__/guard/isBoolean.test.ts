import _ from 'lodash';
import { isBoolean } from '../../src/guard/isBoolean';
import { expectAgreement, kindsPassing } from './samples';

describe('isBoolean', () => {
  it('accepts true and false, and no boxed one', () => {
    expect(kindsPassing(isBoolean)).toEqual(['boolean']);
  });

  it('agrees with lodash', () => expectAgreement(isBoolean, _.isBoolean));
});
