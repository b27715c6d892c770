// Each tuned version against the plain body.
import fc from 'fast-check';
import { camelCase } from '../../src/string/camelCase';
import { escape } from '../../src/string/escape';
import { kebabCase } from '../../src/string/kebabCase';
import { snakeCase } from '../../src/string/snakeCase';
import { deburr } from '../../src/string/deburr';
import { upperFirst } from '../../src/string/upperFirst';
import { words } from '../../src/string/words';
import { plainBody } from '../support/plainBody';
import { asciiTexts, expectToAgree, identifiers, worldTexts } from './texts';

const unitsBelow = (max) => fc.array(fc.nat(max)).map((codes) => String.fromCharCode(...codes));
const texts = fc.oneof(
  identifiers,
  asciiTexts,
  worldTexts,
  unitsBelow(0x90),
  unitsBelow(0x260),
  unitsBelow(0x2200),
);

it.each(Object.entries({ words, camelCase, snakeCase, kebabCase, upperFirst, deburr, escape }))(
  '%s',
  (name, tuned) => {
    expectToAgree(tuned, plainBody(name), texts);
  },
);
