import { gives, overloads } from '../row';

export default {
  parseJson: [
    gives('parseJson(text)', 'OrderedJson'),
    gives('parseJson(text, { bigInts: true })', 'OrderedJson<number | bigint>'),
    overloads('only with bigInts does the result hold bigints'),
  ],
  stringifyJson: [
    gives('stringifyJson(rows, { indent: 2 })', 'string', { any: 'string | undefined' }),
    gives('stringifyJson(value)', 'string | undefined'),
    overloads('only some values can give undefined'),
  ],
};
