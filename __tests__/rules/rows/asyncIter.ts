import { callback, count, duration, each, key, size, source } from '../parameters';

const options = { concurrency: size(2) };
const isOver4 = (n) => n > 4;
const isNot5 = (n) => n !== 5;
const { signal } = new AbortController();
const noOptions = (...args) => [[[[1], ...args, { concurrency: 2, signal }], 'a map step']];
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
  every: { args: [source({ reads: 5 }), each(isNot5)], refuses: noOptions(isNot5) },
  filter: { args: [source(), each(isOver4), options], refuses: [[[[1], { id: 1 }], 'matches']] },
  filterMap: [source(), each(), options],
  find: {
    args: [source({ reads: 5 }), each(isOver4)],
    refuses: [...noOptions(isOver4), [[[1], isOver4, 1], 'drop']],
  },
  flatMap: { args: [source(), key()], refuses: noOptions(String) },
  forEach: [source(), each(), options],
  from: {
    args: [source()],
    refuses: [
      [[[1], String], 'use asyncIter.map'],
      [[Promise.resolve([1])], 'await it first'],
      [[new Response('a')], 'pass its body'],
      [[new Blob(['a'])], 'pass its stream()'],
      [[async function* () {}], 'call it first'],
    ],
  },
  inspect: [source(), each()],
  lines: [source({ shape: (value) => `${value}\n` }), { maxLength: count(100) }],
  map: { args: [source(), key(), options], refuses: [[[[1], String, signal], '{ signal }']] },
  merge: [source(), source()],
  reduce: { args: [source(), callback(latest), 0], refuses: noOptions(latest, 0) },
  scan: { args: [source(), callback(latest), 0], refuses: [[[[1], latest], 'initial value']] },
  some: { args: [source({ reads: 5 }), each(isOver4)], refuses: noOptions(isOver4) },
  take: [source({ reads: 3 }), count(3)],
  takeWhile: [source({ reads: 5 }), each(isNot5)],
  timeout: [source(), duration(60_000)],
  toArray: { args: [source()], refuses: noOptions() },
  toStream: [source()],
  zip: [source({ reads: 7 }), source()],
};
