import { holdProcess } from './holdProcess';
import type { Timer } from './Timer';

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
