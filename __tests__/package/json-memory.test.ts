import { evaluate, MEMORY_FLAGS } from './support/consumer';

it('lets go of a document when only a string from it is kept', () => {
  const retained = evaluate(
    'json-memory.mjs',
    `import { parseJson } from 'sheaves';
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const read = () => parseJson(JSON.stringify(['a name of some length', 'x'.repeat(20e6)]))[0];
    const before = used();
    const kept = read();
    console.log(JSON.stringify({ bytes: used() - before, kept }));`,
    MEMORY_FLAGS,
  );
  expect(retained.kept).toBe('a name of some length');
  expect(retained.bytes).toBeLessThan(2e6);
});
