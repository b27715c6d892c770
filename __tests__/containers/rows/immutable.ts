const byParity = { hash: (n) => n % 2, equals: (a, b) => a % 2 === b % 2 };

export default {
  ImmutableList: { kind: 'list' },
  ImmutableMap: { kind: 'map', ordered: false, options: byParity },
  ImmutableSet: { kind: 'set', ordered: false, options: byParity },
};
