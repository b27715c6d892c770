// The ways to name keys, which six functions share.
import * as maps from '../../src/maps';
import { mapOf } from './support';

const user = mapOf({ i: 1, d: 2, name: 'ada', id: 7, token: 't' });
// As entries, since Jest compares Maps in any order.
const inOrder = (result) => (result instanceof Map ? [...result] : result);

describe.each(['getMany', 'hasAll', 'hasAny', 'omit', 'orderKeys', 'pick'])('maps.%s', (name) => {
  const call = (...keys) => inOrder(maps[name](user, ...keys));

  it('takes a string that the map has as one key', () => {
    expect(call('id')).toEqual(call(['id']));
    expect(call('token')).toEqual(call(['token']));
  });

  it('takes any other lone string as its letters', () => {
    expect(call('di')).toEqual(call(['d', 'i']));
  });

  it('takes strings one by one, each as a whole key', () => {
    expect(call('di', 'token')).toEqual(call(['di', 'token']));
    expect(call('token', 'di')).toEqual(call(['token', 'di']));
  });

  it('takes several lists', () => {
    expect(call(['age'], new Set(['id']), 'token')).toEqual(call(['age', 'id', 'token']));
    expect(call('id', ['age'])).toEqual(call(['id', 'age']));
  });

  it('ignores what a callback is given after the list', () => {
    for (const extra of [[0], [0, [['id']]], ['name'], [{}], [null]]) {
      expect(call(['id'], ...extra)).toEqual(call(['id']));
    }
  });
});

it('picks letters from their counts', () => {
  expect([...maps.pick(maps.frequencies('banana'), 'aeiou')]).toEqual([['a', 3]]);
});

it('omits list after list as the callback of reduce', () => {
  expect([...[['i', 'd'], ['token']].reduce(maps.omit, user).keys()]).toEqual(['name', 'id']);
});
