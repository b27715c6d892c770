import fc from 'fast-check';
import { identity } from '../../src/function/identity';

describe('identity', () => {
  it('gives back its first argument itself', () => {
    fc.assert(fc.property(fc.anything(), (value) => Object.is(identity(value, 'index'), value)));
  });
});
