// The platform's own values, which each host tags and builds in its own way.
/* global document */
import {
  clone,
  cloneDeep,
  diffDeep,
  isEqual,
  isError,
  isMatch,
  isPlainObject,
  mergeDeep,
  toNative,
} from 'sheaves';
import { property, setInPlace, sort, SortedMap } from 'sheaves';
import { each, ok, same } from '../support/expect.js';
import { has, needs } from '../support/features.js';

function formWith(text) {
  const form = new FormData();
  form.append('crop', text);
  return form;
}

/** Each makes a value from a text. These compare by value, and are copied. */
const READABLE = {
  URL: (text) => new URL(`http://a.test/${text}`),
  URLSearchParams: (text) => new URLSearchParams({ crop: text }),
  Headers: (text) => new Headers({ crop: text }),
  FormData: formWith,
  RegExp: (text) => new RegExp(text),
  Uint8Array: (text) => Uint8Array.of(text.charCodeAt(0)),
  ArrayBuffer: (text) => Uint8Array.of(text.charCodeAt(0)).buffer,
  Error: (text) => new TypeError(text),
  AggregateError: (text) => new AggregateError([new Error(text)], 'all'),
  SuppressedError: (text) => (needs('SuppressedError'), new SuppressedError(new Error(text), 0, 'both')),
};

/** These cannot be looked into, so each equals only itself, and a copy shares it. */
const OPAQUE = {
  Request: () => (needs('Request'), new Request('http://a.test/')),
  Response: () => (needs('Response'), new Response()),
  Blob: () => new Blob(['oat']),
  File: () => (needs('File'), new File(['oat'], 'oat.txt', { lastModified: 0 })),
  AbortController: () => new AbortController(),
  AbortSignal: () => new AbortController().signal,
  EventTarget: () => new EventTarget(),
  Event: () => new Event('sown'),
  ReadableStream: () => (needs('ReadableStream'), new ReadableStream()),
  TextDecoder: () => (needs('TextDecoder'), new TextDecoder()),
  Promise: () => Promise.resolve(),
  WeakMap: () => new WeakMap(),
  WeakRef: () => (needs('WeakRef'), new WeakRef(globalThis)),
  TextEncoder: () => (needs('TextEncoder'), new TextEncoder()),
  'an iterator': () => [1].values(),
  'Intl.Collator': () => new Intl.Collator('en'),
  'an element': () => (needs('document'), document.createElement('p')),
  'an image': () => (needs('document'), document.createElement('img')),
  'a form': () => (needs('document'), document.createElement('form')),
  'a list of nodes': () => (needs('document'), document.createElement('p').childNodes),
  'a text node': () => (needs('document'), document.createTextNode('oat')),
};

export default {
  ...each('%s compares by value', READABLE, (make) => {
    same([isEqual(make('x'), make('x')), isEqual(make('x'), make('y'))], [true, false]);
    same([isEqual(make('x'), {}), isPlainObject(make('x'))], [false, false]);
    same(isEqual(new Set([make('x'), make('y')]), new Set([make('y'), make('x')])), true);
    same(diffDeep({ value: make('x') }, { value: make('y') }).length, 1);
  }),

  ...each('a copy of %s is equal, and of its class', READABLE, (make) => {
    const value = make('x');
    for (const copy of [clone(value), cloneDeep({ value }).value]) {
      ok(copy !== value, 'the copy is new');
      ok(Object.getPrototypeOf(copy) === Object.getPrototypeOf(value), 'the copy keeps its class');
      same([String(copy), isEqual(copy, value), isEqual(copy, make('y'))], [String(value), true, false]);
    }
  }),

  ...each('%s equals only itself', OPAQUE, (make) => {
    const value = make();
    same([isEqual(value, value), isEqual(value, make()), isEqual(value, {})], [true, false, false]);
    same([isMatch({ value }, { value: make() }), isPlainObject(value)], [false, false]);
  }),

  ...each('%s is shared by a copy', OPAQUE, (make) => {
    const value = make();
    ok(clone(value) === value, 'clone shares it');
    ok(cloneDeep({ value }).value === value, 'cloneDeep shares it');
    ok(toNative({ value }).value === value, 'toNative shares it');
    ok(mergeDeep({ value: make() }, { value }).value === value, 'mergeDeep takes the later one');
  }),

  'a copied URL works, apart from the original'() {
    const url = new URL('http://a.test/x');
    const copy = cloneDeep({ url }).url;
    copy.pathname = '/y';
    same([url.href, copy.href], ['http://a.test/x', 'http://a.test/y']);
  },

  "a URL's accessors are read by name and written in place"() {
    const url = new URL('http://a.test/x');
    setInPlace(url, 'pathname', '/y');
    same([url.href, property('pathname')(url)], ['http://a.test/y', '/y']);
  },

  "a copied error has the original's stack and cause"() {
    const error = new RangeError('too wet', { cause: { mm: 40 } });
    for (const copy of [clone(error), cloneDeep(error)]) {
      same([copy.stack, copy.cause, Object.keys(copy)], [error.stack, error.cause, Object.keys(error)]);
    }
  },

  'a DOMException compares by name and message, and survives a copy'() {
    needs('DOMException');
    const error = new DOMException('x', 'AbortError');
    const others = [
      ['x', 'AbortError'],
      ['y', 'AbortError'],
      ['x', 'TimeoutError'],
    ];
    same(
      others.map((args) => isEqual(error, new DOMException(...args))),
      [true, false, false],
    );
    same(String(cloneDeep({ error }).error), 'AbortError: x');
  },

  'the reason of an abort is an error'() {
    needs('AbortSignal.abort');
    same(isError(AbortSignal.abort().reason), true);
  },

  "a user's class goes by its properties, whatever its name or tag"() {
    const classes = [
      class Request {},
      class Node {},
      class Tagged {
        get [Symbol.toStringTag]() {
          return 'Map';
        }
      },
    ];
    for (const Class of classes) {
      const make = (id) => Object.assign(new Class(), { ids: [id] });
      const value = make(1);
      same([isEqual(value, make(1)), isEqual(value, make(2))], [true, false], Class.name);
      ok(cloneDeep(value).ids !== value.ids, `a ${Class.name} is copied`);
    }
  },

  "a subclass of a platform's class keeps its kind if the tag is read-only, and else goes by its properties"() {
    class Link extends URL {}
    const [x, y] = ['x', 'y'].map((path) => new Link(`http://a.test/${path}`));
    if (has('read-only tags')) {
      same([isEqual(x, new Link(x.href)), isEqual(x, y), cloneDeep(x).href], [true, false, x.href]);
    } else {
      same([isEqual(x, y), isEqual(x, Object.assign(y, { visits: 1 }))], [true, false]);
    }
  },

  'values of an iframe are recognised'() {
    needs('document');
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p></p>' });
    document.body.append(frame);
    const { Array, Date, JSON, Map } = frame.contentWindow;
    const foreign = Array.of(new Map([[1, new Date(0)]]), JSON.parse('{"a":[1]}'));
    const local = [new globalThis.Map([[1, new globalThis.Date(0)]]), { a: [1] }];
    same([isEqual(foreign, local), cloneDeep(foreign)], [true, local]);
    frame.remove();
  },

  'Temporal values sort, compare and survive a copy'() {
    needs('Temporal');
    const day = (number) => Temporal.PlainDate.from({ year: 2024, month: 5, day: number });
    same(sort([day(9), day(2)]).map(String), ['2024-05-02', '2024-05-09']);
    same([isEqual(day(2), day(2)), isEqual(day(2), day(9))], [true, false]);
    same(cloneDeep([day(2)])[0].day, 2);
    same(new SortedMap([[day(2), 'sown']]).get(day(2)), 'sown');
  },

  "a container's iterators have the helpers that the engine's have"() {
    same(typeof new SortedMap().keys().toArray, typeof new Map().keys().toArray);
  },
};
