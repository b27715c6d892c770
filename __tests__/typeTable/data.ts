// The values that the rows' calls may use. The first one that a call mentions is its data.

export const TYPES = `
export interface Row {
  id: number;
  name: string;
  kind: 'fruit' | 'grain';
  tags: string[];
  price?: number;
  address: { city: string };
}
export interface Note {
  id: number;
  note: string;
}
export type Field = 'name';
export interface RowLike extends Row {}`;

/** In a generic wrapper, these take the place of the types of the same names. */
export const TYPE_PARAMETERS = 'Row extends RowLike, Field extends keyof Row';

export const VALUES = {
  row: 'Row',
  rows: 'Row[]',
  nested: 'Row[][]',
  maybeRows: '(Row | undefined)[]',
  stream: 'AsyncIterable<Row>',
  record: 'Record<string, Row>',
  pairs: '[string, Row][]',
  byName: 'Map<string, Row>',
  groups: 'Map<string, Row[]>',
  field: 'Field',
  notes: 'Note[]',
  mixed: '(string | number)[]',
  n: 'number',
  numbers: 'number[]',
  text: 'string',
  texts: 'string[]',
  value: 'unknown',
};
