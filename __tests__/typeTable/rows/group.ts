import { BY_NAME, gives } from '../row';

export default {
  associate: [gives('associate(rows, (item) => [String(item.id), item])', 'Record<string, Row>')],
  countBy: [
    gives('countBy(rows, (item) => String(item.id))', 'Record<string, number>'),
    gives("countBy(rows, 'name')", 'Record<string, number>'),
    BY_NAME,
  ],
  groupBy: [
    gives('groupBy(rows, (item) => String(item.id))', 'Record<string, Row[]>'),
    gives("groupBy(rows, 'name')", 'Record<string, Row[]>'),
    BY_NAME,
  ],
  innerJoin: [
    gives('innerJoin(rows, notes, (item) => item.id, (note) => note.id)', '[Row, Note][]'),
    gives("innerJoin(rows, notes, 'id', 'id')", '[Row, Note][]'),
  ],
  keyBy: [
    gives('keyBy(rows, (item) => String(item.id))', 'Record<string, Row>'),
    gives("keyBy(rows, 'name')", 'Record<string, Row>'),
    BY_NAME,
  ],
  leftJoin: [
    gives('leftJoin(rows, notes, (item) => item.id, (note) => note.id)', '[Row, Note | undefined][]'),
    gives("leftJoin(rows, notes, 'id', 'id')", '[Row, Note | undefined][]'),
  ],
  partitionBy: [
    gives('partitionBy(rows, (item) => item.id)', 'Row[][]'),
    gives("partitionBy(rows, 'kind')", 'Row[][]'),
  ],
};
