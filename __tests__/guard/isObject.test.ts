import _ from 'lodash';
import { isObject } from '../../src/guard/isObject';
import { expectAgreement, kindsPassing } from './samples';

describe('isObject', () => {
  it('accepts all but the primitives', () => {
    expect(kindsPassing(isObject)).toEqual([
      'function',
      'array',
      'date',
      'regExp',
      'error',
      'map',
      'set',
      'iterable',
      'object',
    ]);
  });

  it('agrees with lodash', () => expectAgreement(isObject, _.isObject));
});
