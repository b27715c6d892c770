import { equals } from '../../src/maps/equals';
import { equalsInOrder } from '../../src/maps/equalsInOrder';

describe('maps.equals', () => {
  it('compares a million entries', () => {
    const map = new Map(Array(1e6).fill(0).entries());
    expect(equals(map, map)).toBe(true);
  });
});

describe('maps.equalsInOrder', () => {
  it('compares a million entries', () => {
    const map = new Map(Array(1e6).fill(0).entries());
    expect(equalsInOrder(map, map)).toBe(true);
  });
});
