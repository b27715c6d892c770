const MAX_DEPTH = 50;

/** How many calls of `withFreshStack` are on the stack. */
let depth = 0;

/**
 * Runs `action` now, or in a microtask if the stack is already deep. An operator calls into its source, which may be
 * another operator, so without this a loop such as `all = concat(all, more)` would build an overflow.
 */
export function withFreshStack(action: () => unknown): unknown {
  if (depth === MAX_DEPTH) return Promise.resolve().then(action);
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}
