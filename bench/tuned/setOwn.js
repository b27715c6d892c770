import { records } from '../lib/records.js';

export default [
  {
    name: 'mapValues small records',
    inputs: { records: (size, random) => records(size, random) },
    sizes: [1000],
    helpers: ['objects/ownKeys'],
    run: (mapValues, rows) => rows.map((row) => mapValues(row, (value) => value ?? '')),
  },
  {
    name: 'pick small records',
    inputs: { records: (size, random) => records(size, random) },
    sizes: [1000],
    helpers: ['objects/ownKeys'],
    run: (pick, rows) => rows.map((row) => pick(row, ['id', 'name', 'status'])),
  },
];
