// Documents are made and changed without a connection.
import mongoose from 'mongoose';
import * as sheaves from 'sheaves';
import { each, fails, same } from '../support/expect.js';

const {
  cloneDeep,
  get,
  isEqual,
  isMatch,
  map,
  maps,
  mergeDeep,
  mergeInPlace,
  pick,
  setInPlace,
  unsetInPlace,
} = sheaves;
const { ObjectId } = mongoose.Types;

const Address = new mongoose.Schema({ city: String, street: String }, { _id: false });
const schema = {
  name: String,
  nickname: String,
  prefs: { dark: Boolean, db: { host: String, port: Number } },
  home: Address,
  stops: [Address],
  tags: [String],
  seasons: [Number],
  scores: { type: Map, of: Number },
};
const User = mongoose.model('User', new mongoose.Schema(schema, { autoCreate: false, autoIndex: false }));

const ID = 'a'.repeat(24);

/** A document as a query would give it, with nothing marked as changed. */
const loadUser = () =>
  User.hydrate({
    _id: ID,
    name: 'Ann',
    prefs: { dark: false, db: { host: 'a', port: 1 } },
    home: { city: 'Oslo', street: 'Elm' },
    stops: [{ city: 'Bergen' }, { city: 'Bodo' }],
    tags: ['a', 'b', 'a'],
    seasons: [1, 2, 2],
    scores: { oat: 1 },
  });

/** A change by the library, and the same by hand. */
const CHANGES = {
  'setInPlace of a field': [(user) => setInPlace(user, 'name', 'Bo'), (user) => (user.name = 'Bo')],
  'setInPlace of a nested field': [
    (user) => setInPlace(user, 'prefs.dark', true),
    (user) => (user.prefs.dark = true),
  ],
  'setInPlace in a subdocument': [
    (user) => setInPlace(user, 'home.city', 'Mo'),
    (user) => (user.home.city = 'Mo'),
  ],
  'setInPlace in an array': [
    (user) => setInPlace(user, 'stops[1].city', 'Mo'),
    (user) => (user.stops[1].city = 'Mo'),
  ],
  'setInPlace of an item': [(user) => setInPlace(user, 'tags[0]', 'z'), (user) => (user.tags[0] = 'z')],
  'setInPlace in a Map': [(user) => setInPlace(user, 'scores.rye', 2), (user) => user.scores.set('rye', 2)],
  'mergeInPlace of a nested field': [
    (user) => mergeInPlace(user, { prefs: { db: { port: 2 } } }),
    (user) => (user.prefs.db.port = 2),
  ],
  'mergeInPlace into a subdocument': [
    (user) => mergeInPlace(user, { home: { city: 'Mo' } }),
    (user) => (user.home.city = 'Mo'),
  ],
  'mergeInPlace into a Map': [
    (user) => mergeInPlace(user, { scores: new Map([['rye', 2]]) }),
    (user) => user.scores.set('rye', 2),
  ],
  defaultsInPlace: [
    (user) => sheaves.defaultsInPlace(user, { name: 'Bo', nickname: 'A' }),
    (user) => (user.nickname = 'A'),
  ],
  updateInPlace: [
    (user) => sheaves.updateInPlace(user, 'prefs.db.port', (n) => n + 1),
    (user) => user.prefs.db.port++,
  ],
  'unsetInPlace of an item': [(user) => unsetInPlace(user, 'tags[0]'), (user) => user.tags.splice(0, 1)],
  'unsetInPlace of an entry': [
    (user) => unsetInPlace(user, 'scores.oat'),
    (user) => user.scores.delete('oat'),
  ],
  'filterInPlace of the last item': [
    (user) => sheaves.filterInPlace(user.stops, ({ city }) => city === 'Bergen'),
    (user) => user.stops.splice(1, 1),
  ],
  uniqInPlace: [(user) => sheaves.uniqInPlace(user.tags), (user) => user.tags.splice(2, 1)],
  dedupeInPlace: [(user) => sheaves.dedupeInPlace(user.seasons), (user) => user.seasons.splice(2, 1)],
  removeInPlace: [
    (user) => sheaves.removeInPlace(user.tags, (tag) => tag === 'b'),
    (user) => user.tags.splice(1, 1),
  ],
};

const COPYING_EDITS = {
  'setIn on an array': ({ tags }) => sheaves.setIn(tags, 0, 'z'),
  'setIn on a Map': ({ scores }) => sheaves.setIn(scores, 'oat', 2),
  'removeIn on an array': ({ stops }) => sheaves.removeIn(stops, 0),
  'removeIn on a Map': ({ scores }) => sheaves.removeIn(scores, 'oat'),
  'a change to a clone of an array': ({ tags }) => sheaves.clone(tags).push('z'),
  mergeDeep: ({ prefs, scores }) =>
    mergeDeep({ prefs, scores }, { prefs: { dark: true }, scores: new Map([['oat', 2]]) }),
  'the array functions': ({ tags }) =>
    ['sort', 'reverse', 'shuffle', 'uniq', 'tail'].forEach((name) => sheaves[name](tags).push('z')),
  'the functions that cut an array': ({ tags }) =>
    ['take', 'drop', 'rotate', 'removeAt', 'slice'].forEach((name) => sheaves[name](tags, 1).push('z')),
};

const dataOf = (value) => JSON.parse(JSON.stringify(value));

export default {
  ...each('%s would be saved as a change by hand would', CHANGES, (changes) => {
    const [ours, byHand] = changes.map((change) => {
      const user = loadUser();
      change(user);
      return dataOf({ update: user.getChanges(), user });
    });
    same(ours, byHand);
  }),

  async 'unsetInPlace refuses a field, which deleting would not remove'() {
    await fails(() => unsetInPlace(loadUser(), 'name'), /^TypeError: unsetInPlace/);
  },

  'property names and patterns read fields, which get and pick do not'() {
    const user = loadUser();
    same(
      [map([user], 'name'), map([user], 'prefs.db.port'), map(user.stops, 'city')],
      [['Ann'], [1], ['Bergen', 'Bodo']],
    );
    same(isMatch(user, { name: 'Ann', prefs: { dark: false }, home: { city: 'Oslo' }, tags: ['b'] }), true);
    same([get(user, 'name'), pick(user, ['name'])], [undefined, {}]);
  },

  'its arrays and Maps equal their plain twins, and are copied apart'() {
    const user = loadUser();
    same([isEqual(user.tags, ['a', 'b', 'a']), isEqual(user.tags, loadUser().tags)], [true, true]);
    const [tags, scores] = [cloneDeep(user.tags), cloneDeep(user.scores)];
    tags.push('z');
    scores.set('rye', 2);
    same([tags.length, scores.size, user.isModified()], [4, 2, false]);
  },

  'documents compare by their fields, and a deep copy changes alone'() {
    const user = loadUser();
    const copy = cloneDeep(user);
    same([isEqual(user, loadUser()), isEqual(user, copy)], [true, true]);
    copy.home.city = 'Mo';
    same([isEqual(user, copy), user.home.city, copy.home.city], [false, 'Oslo', 'Mo']);
  },

  ...each('%s leaves a document as it was', COPYING_EDITS, (edit) => {
    const user = loadUser();
    edit(user);
    same(dataOf([user, user.getChanges()]), dataOf([loadUser(), {}]));
  }),

  'its arrays and Maps are collections'() {
    const { tags, scores } = loadUser();
    same(
      [sheaves.uniq(tags), sheaves.chunk(tags, 2), sheaves.sort(tags)],
      [
        ['a', 'b'],
        [['a', 'b'], ['a']],
        ['a', 'a', 'b'],
      ],
    );
    same([maps.toObject(scores), maps.set(scores, 'rye', 2).size, scores.size], [{ oat: 1 }, 2, 1]);
  },

  'ids compare by value, and survive a copy'() {
    const id = new ObjectId(ID);
    same([isEqual(id, new ObjectId(ID)), isEqual(id, new ObjectId('b'.repeat(24)))], [true, false]);
    same([String(cloneDeep({ id }).id), String(mergeDeep({ id: new ObjectId() }, { id }).id)], [ID, ID]);
  },

  "a document's plain form compares, copies and diffs"() {
    const user = loadUser();
    const before = cloneDeep(user.toObject());
    same(isEqual(before, loadUser().toObject()), true);
    user.prefs.dark = true;
    same(map(sheaves.diffDeep(before, user.toObject()), 'path'), [['prefs', 'dark']]);
  },
};
