import _ from 'lodash';
import { isFunction } from '../../src/guard/isFunction';
import { expectAgreement, kindsPassing } from './samples';

describe('isFunction', () => {
  it('accepts every kind of function', () => {
    expect(kindsPassing(isFunction)).toEqual(['function']);
  });

  it('agrees with lodash', () => expectAgreement(isFunction, _.isFunction));
});
