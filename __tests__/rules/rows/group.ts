import { each, items, key } from '../parameters';

const orders = [{ customer: {} }];
const byCustomer = (name) => ({
  args: [items(), key()],
  refuses: [
    [[orders, (order) => order.customer], `use maps.${name}`],
    [[new Set(orders), 'customer'], `use maps.${name}`],
    [[{ a: 1 }, String], 'pass values(object)'],
    [[orders], 'a function or a property name'],
  ],
});

export default {
  associate: {
    args: [items(), each((item, index) => [item, index])],
    refuses: [[[orders, (order) => [order.customer, 1]], 'use maps.associate']],
  },
  countBy: byCustomer('countBy'),
  groupBy: byCustomer('groupBy'),
  innerJoin: [items(), items(), key(), key()],
  keyBy: byCustomer('keyBy'),
  leftJoin: [items(), items(), key(), key()],
  partitionBy: [items(), key()],
};
