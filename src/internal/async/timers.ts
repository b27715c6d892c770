/** A wait under way. Its `id` changes in the course of a very long one. */
export interface Timer {
  id?: ReturnType<typeof setTimeout>;
  /** No work depends on it, so it need not keep the process alive. */
  idle?: boolean;
}

/** Calls `onEnd` after any number of milliseconds, with one timer at a time. */
export function startTimer(onEnd: () => void, ms: number): Timer {
  // Given a longer delay, setTimeout fires at once.
  const longest = 2 ** 31 - 1;
  const timer: Timer = {};
  const wait = (left: number): void => {
    timer.id = setTimeout(left > longest ? () => wait(left - longest) : onEnd, Math.min(left, longest));
    if (timer.idle) holdProcess(timer, false);
  };
  wait(ms);
  return timer;
}

export function stopTimer(timer: Timer | undefined): void {
  clearTimeout(timer?.id);
}

/**
 * Tells Node whether a timer is a reason to stay alive. Elsewhere an id is a number, and nothing happens.
 * @snippet omit
 */
export function holdProcess(timer: Timer, hold: boolean): void {
  timer.idle = !hold;
  const handle = timer.id as { ref?(): void; unref?(): void } | undefined;
  if (hold) handle?.ref?.();
  else handle?.unref?.();
}
