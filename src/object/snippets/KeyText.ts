export type KeyText<T> = `${Exclude<keyof T, symbol>}`;
