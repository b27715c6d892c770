import { count, map, text } from '../parameters';

const asJson = (parameter) => Object.assign(parameter, { build: (values) => JSON.stringify(values) });

export default {
  parseJson: {
    args: [asJson(text())],
    refuses: [
      [['1', () => 1], '{ bigInts: true }'],
      ...count(5).bad.map((maxDepth) => [['1', { maxDepth }], 'maxDepth must be an integer >= 0']),
    ],
  },
  // Unlike other counts, an indent may be a string.
  stringifyJson: {
    args: [map({ bad: [] }), { indent: Object.assign(count(2), { bad: [-1, 1.5, NaN] }) }],
    refuses: [
      [[{}, () => 1], '{ indent: 2 }'],
      [[{}, ['id'], 2], 'for a replacer'],
    ],
  },
};
