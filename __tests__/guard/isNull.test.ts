import _ from 'lodash';
import { isNull } from '../../src/guard/isNull';
import { expectAgreement, kindsPassing } from './samples';

describe('isNull', () => {
  it('does not accept undefined', () => {
    expect(kindsPassing(isNull)).toEqual(['null']);
  });

  it('agrees with lodash', () => expectAgreement(isNull, _.isNull));
});
