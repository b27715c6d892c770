// Seeded JSON-like values of `size` rows, for the deep functions and for parseJson.
import { fill, word } from './data.js';

export const documents = {
  rows: (size, random) =>
    fill(size, (id) => ({
      id,
      name: word(id),
      city: word(id % 50),
      price: Math.round(random() * 1e4) / 100,
      active: random() < 0.5,
    })),
  nested: (size, random) =>
    fill(size, (id) => ({
      id,
      owner: { name: word(id), note: id % 4 === 0 ? `A "quoted" remark\non ${word(id)}` : null },
      tags: fill(id % 4, word),
      place: [random() * 180 - 90, random() * 360 - 180],
    })),
  numbers: (size, random) => fill(size, (index) => (index % 2 === 0 ? index : random() * 1000)),
};
