export function stopTimer(timer: ReturnType<typeof setTimeout> | undefined): void {
  return clearTimeout(timer);
}
