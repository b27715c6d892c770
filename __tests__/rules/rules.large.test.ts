import { readFileSync } from 'node:fs';
import { buildArguments, largeValues, parametersOf } from './arguments';
import { table } from './table';

const withCollections = table.filter(([, { row }]) => parametersOf(row.args).some(({ build }) => build));

it.each(withCollections)('%s takes a large input', async (_, { entry, row }) => {
  if (row.large) expect(readFileSync(entry.file, 'utf8')).toMatch(/quadratic|combinatorial/i);
  const args = buildArguments(row.args, largeValues(row.large ?? 1_000_000));
  await expect(row.run(args).then(() => 'finished')).resolves.toBe('finished');
});
