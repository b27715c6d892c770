export type PropertyValue<T> = T[keyof T];
