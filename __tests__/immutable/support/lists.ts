import { ImmutableList } from '../../../src/immutable/ImmutableList';
import { agree, playHistories, sameItems } from './history';
import { checkVector } from './invariants';

export const upTo = (length) => Array.from({ length }, (_, index) => index);

export function check(list, model) {
  checkVector(list);
  expect([list.size, list.first(), list.last()]).toEqual([model.length, model[0], model.at(-1)]);
  expect(sameItems([...list], model)).toBe(true);
  for (let index = -model.length - 1; index <= model.length; index += 7)
    agree(list.at(index), model.at(index));
}

/** Plays histories of every edit of a list and its builder, starting from `scale` items. */
export function playListHistories(scale, runs, steps) {
  let serial = 0;
  const grow = (method) => (list, model) => {
    model[method](++serial);
    return list[method](serial);
  };
  const shrink = (method) => (list, model) => {
    model[method]();
    return list[method]();
  };
  const repeated = (edit) => (list, model, pick) => {
    for (let count = pick(100); count > 0; count--) list = edit(list, model);
    return list;
  };
  const set = (list, model, pick) => {
    if (model.length === 0) return list;
    const index = pick(model.length);
    if (pick(4)) model[index] = ++serial;
    return pick(2) ? list.set(index, model[index]) : list.update(index - model.length, () => model[index]);
  };
  const slice = (list, model, pick) => {
    const margin = () => pick(pick(3) ? 70 : model.length + 2);
    const [start, end] = [margin(), model.length - margin()];
    const kept = model.slice(start, end);
    model.length = 0;
    for (const item of kept) model.push(item);
    return list.slice(start, end);
  };
  const concat = (list, model, pick) => {
    const items = Array.from({ length: pick(scale) }, () => model[model.push(++serial) - 1]);
    return list.concat(items);
  };
  const insertAt = (list, model, pick) => {
    const index = pick(model.length + 1);
    model.splice(index, 0, ++serial);
    return list.insertAt(index, serial);
  };
  const deleteAt = (list, model, pick) => {
    if (model.length === 0) return list;
    const index = pick(model.length);
    model.splice(index, 1);
    return list.deleteAt(index);
  };
  const ends = [grow('push'), grow('unshift'), shrink('pop'), shrink('shift')];
  const returning = (method) => (builder, model) => agree(builder[method](++serial), model[method](serial));

  playHistories({
    start: () => {
      const model = upTo(scale).map((n) => -1 - n);
      return [new ImmutableList(model), model];
    },
    edits: [...ends, ...ends.map(repeated), set, set, slice, concat, insertAt, deleteAt],
    builderEdits: [set, ...['push', 'push', 'unshift', 'unshift', 'pop', 'shift'].map(returning)],
    copy: (model) => model.slice(),
    same: sameItems,
    check,
    runs,
    steps,
  });
}
