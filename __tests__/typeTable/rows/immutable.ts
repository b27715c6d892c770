import { gives } from '../row';

export default {
  ImmutableList: [gives('new ImmutableList(rows)', 'ImmutableList<Row>')],
  ImmutableMap: [gives('new ImmutableMap(pairs)', 'ImmutableMap<string, Row>')],
  ImmutableSet: [gives('new ImmutableSet(rows)', 'ImmutableSet<Row>')],
  ImmutableSortedMap: [gives('new ImmutableSortedMap(pairs)', 'ImmutableSortedMap<string, Row>')],
  ImmutableSortedSet: [
    gives('new ImmutableSortedSet(rows, (a, b) => a.id - b.id)', 'ImmutableSortedSet<Row>'),
  ],
};
