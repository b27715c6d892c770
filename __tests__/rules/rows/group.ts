import { each, items } from '../parameters';

export default {
  associate: [items(), each((item, index) => [item, index])],
  countBy: [items(), each()],
  groupBy: [items(), each()],
  innerJoin: [items(), items(), each(), each()],
  keyBy: [items(), each()],
  leftJoin: [items(), items(), each(), each()],
  partitionBy: [items(), each()],
};
