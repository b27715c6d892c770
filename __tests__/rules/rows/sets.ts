import { each, items } from '../parameters';

export default {
  intersect: [items(), items()],
  uniq: [items()],
  uniqBy: [items(), each()],
};
