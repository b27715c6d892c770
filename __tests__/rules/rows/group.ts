import { each, items, key } from '../parameters';

export default {
  associate: [items(), each((item, index) => [item, index])],
  countBy: [items(), each()],
  groupBy: {
    args: [items(), key()],
    refuses: [[[[{ customer: {} }], (order) => order.customer], 'use maps.groupBy']],
  },
  innerJoin: [items(), items(), each(), each()],
  keyBy: [items(), each()],
  leftJoin: [items(), items(), each(), each()],
  partitionBy: [items(), each()],
};
