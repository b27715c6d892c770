export function abortReason(signal: AbortSignal): unknown {
  return signal.reason;
}
