import { readFileSync } from 'node:fs';
import { node, write } from './support/consumer';

const report = (file) => node(write('lock-report.js', readFileSync('docs/examples/lock-report.js')), file);

describe('the lock file report', () => {
  it('counts packages, licences and repeated versions', () => {
    const packages = {
      '': { name: 'app' },
      'node_modules/a': { version: '1.0.0', license: 'MIT' },
      'node_modules/@s/b': { version: '1.0.0', dev: true },
      'node_modules/@s/b/node_modules/a': { version: '2.0.0', license: 'MIT', dev: true },
    };
    const text = report(write('lock.json', `\ufeff${JSON.stringify({ packages })}`));
    expect(text).toContain('3 packages: 1 for production, 2 for development');
    expect(text).toMatch(/2 {2}MIT\n +1 {2}not stated/);
    expect(text).toContain('a (2)');
  });

  it('reads a file saved as UTF-16, and a licence in the old form', () => {
    const packages = { 'node_modules/a': { version: '1.0.0', license: [{ type: 'ISC' }, 'MIT'] } };
    const bytes = Buffer.from(`\ufeff${JSON.stringify({ packages })}`, 'utf16le');
    expect(report(write('wide.json', bytes))).toMatch(/^1 packages[^]*1 {2}ISC OR MIT/);
  });

  it('says what is wrong with another kind of file', () => {
    expect(() => report(write('other.json', '{}'))).toThrow(
      /Cannot read .*other\.json .*no "packages" section/,
    );
  });
});
