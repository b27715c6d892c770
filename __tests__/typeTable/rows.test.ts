// Holds the rows to the source. package/typeTable.test.ts compiles them, against the packed package.
import ts from 'typescript';
import { rowsByFolder, table } from './table';

const program = ts.createProgram(
  table.map(({ file }) => file),
  { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler },
);
const checker = program.getTypeChecker();

function countSignatures({ file, name }) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const type = checker.getTypeOfSymbol(exported.find((symbol) => symbol.name === name));
  return type.getCallSignatures().length + type.getConstructSignatures().length;
}

const idsWhere = (test) => table.filter(test).map(({ id }) => id);

describe('the type table', () => {
  it('has a row for every export', () => {
    expect(idsWhere(({ calls }) => calls.length === 0)).toEqual([]);
  });

  it('has no other row', () => {
    const rows = Object.entries(rowsByFolder).flatMap(([folder, byName]) =>
      Object.keys(byName).map((name) => `src/${folder}/${name}.ts`),
    );
    expect(rows.filter((row) => !table.some(({ file }) => file === row))).toEqual([]);
  });

  it("starts each call with its row's export", () => {
    const isOf = (id, call) => new RegExp(`^(new )?${id}[(<]`).test(call);
    expect(idsWhere(({ id, calls }) => !calls.every(({ call }) => isOf(id, call)))).toEqual([]);
  });

  it('gives a reason for every export that has overloads', () => {
    expect(idsWhere((entry) => !entry.reason && countSignatures(entry) !== 1)).toEqual([]);
  });

  it('gives none for an export with one signature', () => {
    expect(idsWhere((entry) => entry.reason && countSignatures(entry) === 1)).toEqual([]);
  });
});
