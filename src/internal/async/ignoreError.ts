/** Handles a rejection that nobody is waiting for, or that must not hide an earlier error. */
export function ignoreError(): void {}
