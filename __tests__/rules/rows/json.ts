import { count, map, text } from '../parameters';

const asJson = (parameter) => Object.assign(parameter, { build: (values) => JSON.stringify(values) });

export default {
  parseJson: [asJson(text()), { maxDepth: count(5) }],
  // Unlike other counts, an indent may be a string.
  stringifyJson: [map({ bad: [] }), { indent: Object.assign(count(2), { bad: [-1, 1.5, NaN] }) }],
};
