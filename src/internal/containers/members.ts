// The keys of what the containers' base classes share with their heirs. They are symbols so that a user's subclass is
// free to have a `load` or a `type` of its own. Keys that one class alone uses are declared beside it.

// The unsorted mutable containers.
export const LOAD: unique symbol = /* @__PURE__ */ Symbol('load');
export const COPY_INTO: unique symbol = /* @__PURE__ */ Symbol('copyInto');
export const DESCRIBE: unique symbol = /* @__PURE__ */ Symbol('describe');
export const OWN_LISTENERS: unique symbol = /* @__PURE__ */ Symbol('ownListeners');
export const READ_BACK: unique symbol = /* @__PURE__ */ Symbol('readBack');

// The sorted containers.
export const TYPE: unique symbol = /* @__PURE__ */ Symbol('type');
export const ITEM_AT: unique symbol = /* @__PURE__ */ Symbol('itemAt');
export const ITERATE: unique symbol = /* @__PURE__ */ Symbol('iterate');
export const SPAN_TO_DELETE: unique symbol = /* @__PURE__ */ Symbol('spanToDelete');
export const WITH_TREE: unique symbol = /* @__PURE__ */ Symbol('withTree');
export const EDIT: unique symbol = /* @__PURE__ */ Symbol('edit');
