import type { Timer } from './Timer';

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
