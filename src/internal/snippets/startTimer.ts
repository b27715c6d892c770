/** Waits 24 days at most. Given a longer delay, such as `Infinity`, `setTimeout` would fire at once. */
export function startTimer(onEnd: () => void, ms: number): ReturnType<typeof setTimeout> {
  const longest = 2 ** 31 - 1;
  return setTimeout(onEnd, Math.min(ms, longest));
}
