import { callback, count, each, size, source } from '../parameters';

const options = { concurrency: size(2) };
const isOver4 = (n) => n > 4;
const isNot5 = (n) => n !== 5;
const latest = (_, item) => item;

export default {
  buffer: [source(), size(2)],
  channel: {
    args: [count(1)],
    use(channel) {
      channel.send('value');
      channel.close();
      return channel;
    },
  },
  chunk: [source(), size(3)],
  concat: [source(), source()],
  count: [source(), each(isOver4)],
  drop: [source(), count(2)],
  dropWhile: [source(), each((n) => n === 3)],
  every: [source({ reads: 5 }), each(isNot5)],
  filter: [source(), each(isOver4), options],
  filterMap: [source(), each(), options],
  find: [source({ reads: 5 }), each(isOver4)],
  flatMap: [source(), each()],
  forEach: [source(), each(), options],
  from: [source()],
  inspect: [source(), each()],
  lines: [source({ shape: (value) => `${value}\n` }), { maxLength: count(100) }],
  map: [source(), each(), options],
  merge: [source(), source()],
  reduce: [source(), callback(latest), 0],
  scan: [source(), callback(latest), 0],
  some: [source({ reads: 5 }), each(isOver4)],
  take: [source({ reads: 3 }), count(3)],
  takeWhile: [source({ reads: 5 }), each(isNot5)],
  timeout: [source(), 60_000],
  toArray: [source()],
  toStream: [source()],
  zip: [source({ reads: 7 }), source()],
};
