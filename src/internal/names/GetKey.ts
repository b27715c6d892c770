export type GetKey<T, K = unknown> = (item: T, index: number) => K;
