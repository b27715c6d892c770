import { each, items } from '../parameters';

export default {
  groupBy: [items(), each()],
};
