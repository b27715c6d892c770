import _ from 'lodash';
import { isString } from '../../src/guard/isString';
import { expectAgreement, kindsPassing } from './samples';

describe('isString', () => {
  it('accepts strings, and no boxed one', () => {
    expect(kindsPassing(isString)).toEqual(['string']);
  });

  it('agrees with lodash', () => expectAgreement(isString, _.isString));
});
