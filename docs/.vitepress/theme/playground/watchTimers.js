/** Gives a function that waits until no timer of the code is left, such as a debounced call's. */
export function watchTimers() {
  const { setTimeout: start, setInterval: repeat, clearTimeout: stop } = self;
  const open = new Set();
  self.setTimeout = (callback, ms, ...args) => {
    const id = start(() => open.delete(id) && callback(...args), ms);
    open.add(id);
    return id;
  };
  self.setInterval = (...args) => {
    const id = repeat(...args);
    open.add(id);
    return id;
  };
  self.clearTimeout = self.clearInterval = (id) => open.delete(id) && stop(id);
  return async () => {
    do await new Promise((resolve) => start(resolve, 10));
    while (open.size > 0);
  };
}
