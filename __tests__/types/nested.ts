import { camelCaseKeys, isNil, mapValuesDeep, omitByDeep, snakeCaseKeys } from 'sheaves';
import { expectType } from './expectType.js';

interface Order {
  readonly _id: string;
  placed_at: Date;
  gift_note?: string | null;
  line_items: readonly { unit_price: number }[];
  point: [{ lat_deg: number }, string];
}
declare const order: Order;
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const json: Json;

expectType(camelCaseKeys(order)).toBe<{
  _id: string;
  placedAt: Date;
  giftNote?: string | null;
  lineItems: { unitPrice: number }[];
  point: [{ latDeg: number }, string];
}>();
expectType([order].map(camelCaseKeys)[0]!.lineItems).toBe<{ unitPrice: number }[]>();
expectType(snakeCaseKeys({ onSave() {}, byID: new Map<string, { aB: 1 }>() })).toBe<{
  on_save: () => void;
  by_id: Map<string, { aB: 1 }>;
}>();
export const sameJson: Json = snakeCaseKeys(json);

// A key with a digit depends on the options, so it is wide.
const address = snakeCaseKeys({ line1: 'Mill Lane', houseNumber: 4 });
expectType(address.house_number).toBe<number>();
expectType(address.line_1).toBe<string | number>();
// @ts-expect-error: a URL is shared, and so keeps its own keys
void snakeCaseKeys({ link: {} as { searchParams: string; toJSON(): string } & Order }).link.search_params;

const cleaned = omitByDeep(order, isNil);
expectType(cleaned.gift_note).toBe<string | undefined>();
expectType(cleaned.placed_at).toBe<Date | undefined>();
expectType(omitByDeep([{ a: 1 }, null], isNil)).toBe<({ a?: number } | null)[]>();
expectType(omitByDeep(order, (_, key) => key.startsWith('_')).gift_note).toBe<string | null | undefined>();

expectType(mapValuesDeep({ a: 1, b: [{ c: 2 }] }, (n) => n.toFixed())).toBe<{
  a: string;
  b: { c: string }[];
}>();
mapValuesDeep(order, (leaf) => expectType(leaf).toBe<string | number | Date | null>());
mapValuesDeep(json, (leaf) => expectType(leaf).toBe<unknown>());
