// What docs/coming-from-lodash.md says of dayjs, which the root package does not install.
import { it } from 'node:test';
import dayjs from 'dayjs';
import _ from 'lodash';
import { S, same } from './checkSection.js';

it('orders a dayjs value before every Date, where lodash goes by their times', () => {
  const dates = [dayjs(9), new Date(5)];
  same([_.max(dates), S.max(dates), S.maxBy(dates, Number)].map(Number), [9, 5, 9]);
});

it('tells a Date from a dayjs value of the same time, as lodash does', () => {
  same(
    [_, S].map(({ isEqual }) => isEqual(new Date(5), dayjs(5))),
    [false, false],
  );
});
