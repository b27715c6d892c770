import { each, items, size } from '../parameters';

export default {
  chunk: [items(), size(3)],
  partition: [items(), each((n) => n > 2)],
  zip: [items({ reads: 7 }), items()],
};
