import { mergeAll, mergeDeep } from 'sheaves';
import { expectType } from './expectType.js';

interface Widget {
  mount: { root: HTMLElement | null; delay: number };
  home: URL;
}
declare const widget: Widget;
declare const patch: Partial<Widget>;

export const patched: Widget = mergeDeep(widget, patch);
export const layered: Widget = mergeAll([widget, patch, { mount: { delay: 1 } }]);
expectType(
  mergeDeep(widget, { mount: { root: document.createElement('form') } }).mount.root,
).toBe<HTMLFormElement>();
