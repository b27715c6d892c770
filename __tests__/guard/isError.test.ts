import _ from 'lodash';
import { isError } from '../../src/guard/isError';
import { expectAgreement, kindsPassing } from './samples';

describe('isError', () => {
  it('accepts Errors of any realm and a DOMException, and no imitation', () => {
    expect(kindsPassing(isError)).toEqual(['error']);
  });

  it('agrees with lodash', () => expectAgreement(isError, _.isError));
});
