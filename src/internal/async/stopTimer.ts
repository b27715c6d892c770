import type { Timer } from './Timer';

export function stopTimer(timer: Timer | undefined): void {
  clearTimeout(timer?.id);
}
