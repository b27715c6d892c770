// The tables of docs/coming-from-lodash.md are complete, and lead somewhere.
import _ from 'lodash';
import * as library from '../../src';
import { rows } from './guide';

const listed = rows.flatMap(({ names }) => names);

it('has one row for each function of lodash, and for nothing else', () => {
  // `_._` is lodash itself.
  expect([...listed].sort()).toEqual(_.without(_.functions(_), '_').sort());
});

it('links only exports that exist', () => {
  expect(rows.flatMap(({ ids }) => ids).filter((id) => !_.get(library, id))).toEqual([]);
});

it("links each export that has one of lodash's names, or says why not to use it", () => {
  const passedOver = rows.filter(({ names, ids }) =>
    names.some((name) => Object.hasOwn(library, name) && !ids.includes(name)),
  );
  expect(passedOver.filter(({ note }) => !note.includes("Sheaves'"))).toEqual([]);
});
