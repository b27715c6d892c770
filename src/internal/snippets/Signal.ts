export type Signal = AbortSignal;
