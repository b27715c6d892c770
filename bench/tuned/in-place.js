const timed = ['integers', 'strings'];
const sizes = [1000, 100_000];
const setup = (_, { items }) => [...items];
const prepare = (_, input) => ({ ...input, half: input.items.slice(0, input.items.length / 2) });

export default [
  { name: 'uniqInPlace', timed, sizes, setup, run: (uniqInPlace, _, array) => uniqInPlace(array) },
  {
    name: 'uniqByInPlace',
    timed,
    sizes,
    setup,
    run: (uniqByInPlace, _, array) => uniqByInPlace(array, (item) => item),
  },
  ...['differenceInPlace', 'retainInPlace'].map((name) => ({
    name,
    timed,
    sizes,
    prepare,
    setup,
    run: (narrow, { half }, array) => narrow(array, half),
  })),
];
