import { createContext, createElement, forwardRef, lazy, memo, useContext } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as sheaves from 'sheaves';
import { each, ok, same } from '../support/expect.js';

const { cloneDeep, isEqual, mergeAll, mergeDeep, mergeInPlace } = sheaves;

const link = (href = '/old') => createElement('a', { href });

const MERGES = { mergeDeep, mergeInPlace, mergeAll: (...objects) => mergeAll(objects) };

/** Each copies an object of settings. */
const COPIES = {
  cloneDeep,
  cloneDeepWith: (settings) => sheaves.cloneDeepWith(settings, () => undefined),
  clone: (settings) => sheaves.mapValues(settings, (value) => sheaves.clone(value)),
  mergeDeep: (settings) => mergeDeep({}, settings),
  mergeAll: (settings) => mergeAll([settings, settings]),
  mergeInPlace: (settings) => mergeInPlace({}, settings),
  toNative: sheaves.toNative,
  mapKeysDeep: (settings) => sheaves.mapKeysDeep(settings, (_, key) => key),
  mapValuesDeep: (settings) => sheaves.mapValuesDeep(settings, (leaf) => leaf),
  omitByDeep: (settings) => sheaves.omitByDeep(settings, () => false),
  camelCaseKeys: (settings) => sheaves.camelCaseKeys(settings),
};

export default {
  ...each('%s takes the later of two elements', MERGES, (merge) => {
    const { icon } = merge({ icon: link() }, { icon: createElement('button') });
    same(renderToStaticMarkup(icon), '<button></button>');
  }),

  ...each('%s shares contexts and wrapped components', COPIES, (copy) => {
    const handles = {
      context: createContext(),
      memo: memo(link),
      ref: forwardRef(() => null),
      lazy: lazy(link),
    };
    const copies = copy(handles);
    for (const name of Object.keys(handles)) ok(copies[name] === handles[name], `the ${name} is shared`);
  }),

  ...each('%s gives an element that renders, and whose provider reaches its consumer', COPIES, (copy) => {
    const Theme = createContext('light');
    const Label = () => useContext(Theme);
    const { page } = copy({ page: createElement(Theme, { value: 'dark' }, createElement(Label)) });
    same(renderToStaticMarkup(page), 'dark');
  }),

  "mergeDeep patches an element's props"() {
    const { icon } = mergeDeep({ icon: link() }, { icon: { props: { href: '/new' } } });
    same(renderToStaticMarkup(icon), '<a href="/new"></a>');
  },

  'elements are copied, and compare by type and props'() {
    const element = link();
    const copy = cloneDeep(element);
    ok(copy !== element && copy.props !== element.props, 'the copy is new');
    same(
      [isEqual(copy, element), isEqual(link(), element), isEqual(link('/new'), element)],
      [true, true, false],
    );
  },
};
