const options = { compare: (a, b) => b - a };

export default {
  ImmutableSortedMap: { kind: 'map', options },
  ImmutableSortedSet: { kind: 'set', options },
  SortedList: { kind: 'list', setLike: true, add: (list, item) => list.add(item), options },
  SortedMap: { kind: 'map', options },
  SortedSet: { kind: 'set', options },
  ValueSortedMap: { kind: 'map', options },
};
