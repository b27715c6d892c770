const half = (size) => Math.floor(size / 2);
const withPairs = (_, input) => ({ pairs: input.items.map((item) => [item, item]) });

export default [
  { name: 'compact', run: (compact, { items }) => compact(items) },
  { name: 'drop', run: (drop, { items, size }) => drop(items, half(size)) },
  { name: 'filter', run: (filter, { items, test }) => filter(items, test) },
  { name: 'flatten', prepare: withPairs, run: (flatten, { pairs }) => flatten(pairs) },
  { name: 'map', run: (map, { items, score }) => map(items, score) },
  { name: 'partition', run: (partition, { items, test }) => partition(items, test) },
  { name: 'slice', run: (slice, { items, size }) => slice(items, 2, half(size)) },
  { name: 'take', run: (take, { items, size }) => take(items, half(size)) },
  { name: 'takeRight', run: (takeRight, { items, size }) => takeRight(items, half(size)) },
  { name: 'unzip', prepare: withPairs, run: (unzip, { pairs }) => unzip(pairs) },
  { name: 'windowed', run: (windowed, { items }) => windowed(items, 4) },
  { name: 'zip', run: (zip, { items, other }) => zip(items, other) },
];
