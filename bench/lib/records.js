// The small, mixed data of an application. No call site that sees it can settle on one shape of object.
import { fill, word } from './data.js';

const STATUSES = ['new', 'paid', 'sent', 'done'];

/** Fields that every record has, so that one name or path can be read from all of them. */
const common = (id, pick) => ({
  id,
  name: word(id),
  status: STATUSES[pick(4)],
  owner: { id: pick(1000), address: { city: word(pick(50)), zip: pick(90_000) } },
});

const SHAPES = [
  (pick) => ({ email: word(pick(999)), age: pick(80), admin: pick(2) > 0, roles: fill(pick(4), word) }),
  (pick) => ({
    total: pick(9999) / 100,
    lines: fill(2, () => ({ sku: word(pick(99)), count: pick(5) })),
    note: null,
  }),
  (pick) => ({
    title: word(pick(999)),
    tags: fill(3, word),
    views: pick(1e6),
    draft: false,
    slug: word(pick(99)),
  }),
  (pick) => ({ port: pick(65_536), host: word(pick(9)), retry: { limit: pick(5), delay: 100 }, tls: true }),
  (pick) => ({ x: pick(999) / 7, y: pick(999) / 7, size: [pick(99), pick(99)], visible: true }),
  (pick) => ({ level: pick(6), message: word(pick(999)), at: 1.7e12 + pick(1e9), context: {} }),
];

/** Records of 7 to 9 keys in twelve shapes, as parsing gives them. */
export function records(count, random) {
  const pick = (limit) => Math.floor(random() * limit);
  const record = () => {
    const [shared, own] = [common(pick(1e6), pick), SHAPES[pick(SHAPES.length)](pick)];
    return pick(2) ? { ...shared, ...own } : { ...own, ...shared };
  };
  return JSON.parse(JSON.stringify(fill(count, record)));
}
