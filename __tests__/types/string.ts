import {
  camelCase,
  interpolate,
  mapValues,
  snakeCase,
  trim,
  truncate,
  words,
  type CaseOptions,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const names: readonly string[];
declare const options: CaseOptions;
interface Crop {
  name: string;
}
declare const crop: Crop;

expectType(names.map(camelCase)).toBe<string[]>();
expectType(names.map(trim)).toBe<string[]>();
expectType(names.map(truncate)).toBe<string[]>();
expectType(names.flatMap(words)).toBe<string[]>();
expectType(mapValues({ a: 'b' }, snakeCase).a).toBe<string>();
expectType(snakeCase('s3', options)).toBe<string>();
expectType(interpolate('{name}', crop)).toBe<string>();
// @ts-expect-error: the length goes in the options
truncate('oats and rye', 5);
// @ts-expect-error: a text cannot be absent
camelCase(undefined);
