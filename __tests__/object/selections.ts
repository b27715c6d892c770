// What the tests of pickPaths and omitPaths share.
import fc from 'fast-check';
import { placesIn, settings } from './samples';

/** A document, and paths to some of its properties in which any step may be a `*`. */
export const selection = settings.chain((root) => {
  const paths = placesIn(root)
    .map(([path]) => path)
    .filter((path) => typeof path.at(-1) === 'string');
  const blurred = fc
    .tuple(fc.constantFrom(['absent'], ...paths), fc.nat(5))
    .map(([path, depth]) => path.map((step, at) => (at === depth ? '*' : step)));
  return fc.tuple(fc.constant(root), fc.array(blurred, { maxLength: 3 }));
});

const leadsAlong = (pattern, place) => place.every((key, at) => pattern[at] === '*' || pattern[at] === key);

/** Whether a place is the end of a path, or lies within one. */
export const isSelected = (paths, place) =>
  paths.some((path) => path.length <= place.length && leadsAlong(path, place.slice(0, path.length)));

/** Whether some path takes a step into an array that is not allowed. */
export const isRefused = (root, paths) =>
  placesIn(root).some(
    ([place, value]) =>
      Array.isArray(value) &&
      paths.some(
        (path) =>
          path.length > place.length &&
          leadsAlong(path, place) &&
          (path.length === place.length + 1 || /^[a-z]/.test(path[place.length])),
      ),
  );

/** Every `[path, primitive]` of a document. */
export const leavesIn = (root) =>
  placesIn(root).filter(([, value]) => value !== undefined && Object(value) !== value);

/** The calls that both functions refuse, with a part of the message. */
export const REFUSED = [
  [{ user: new (class User {})() }, ['user.token'], 'plain objects and arrays, got an instance of User'],
  [{ users: new Map() }, ['users.*.token'], 'got an instance of Map'],
  [{ users: [{}, new Date(0)] }, ['users.*.token'], 'got an instance of Date'],
  [{ client: () => {} }, ['client.token'], 'got a function'],
  [{ user: Object.create({ token: 't' }) }, ['user.token'], 'plain objects and arrays'],
  [{ user: new Map() }, ['user', 'user.token'], 'got an instance of Map'],
  [{ users: [] }, ['users.token'], 'must be an index or *, got "token"'],
  [{ users: [{}] }, ['users.length'], 'must be an index or *'],
  [{ users: [{}] }, [['users', 0.5, 'token']], 'must be an index or *'],
  [{ users: [{}] }, ['users[0]'], 'must not end at an item'],
  [{ users: [] }, ['users.7'], 'must not end at an item'],
  [{ users: [] }, ['users.*'], 'must not end at an item'],
  [new (class User {})(), [], 'object must be a plain object or an array'],
  [{}, [[]], 'at least one key'],
  [{}, ['a['], 'path must be an array of keys or a string'],
];
