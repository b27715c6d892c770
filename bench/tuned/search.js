// A search that takes a start is resumed near the end of the list, as it is in a loop over the matches.
const nearEnd = (size) => Math.floor(size * 0.9);

export default [
  { name: 'find', run: (find, { items, test, size }) => find(items, test, nearEnd(size)) },
  { name: 'findIndex', run: (findIndex, { items, test, size }) => findIndex(items, test, nearEnd(size)) },
  { name: 'indexOf', run: (indexOf, { items, size }) => indexOf(items, items.at(-1), nearEnd(size)) },
  {
    name: 'indexOfSequence',
    run: (indexOfSequence, { items, size }) => indexOfSequence(items, items.slice(-2), nearEnd(size)),
  },
  { name: 'some', run: (some, { items }) => some(items, (item) => item === null) },
];
