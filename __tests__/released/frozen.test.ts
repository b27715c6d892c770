// package/typeTable.test.ts compiles these files against the packed package.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const releases = JSON.parse(readFileSync(`${__dirname}/releases.json`, 'utf8'));

describe('the programs of past releases', () => {
  it('are each listed in releases.json', () => {
    const listed = Object.keys(releases).map((version) => `${version}.ts`);
    expect(readdirSync(__dirname).filter((file) => /^\d/.test(file))).toEqual(listed.sort());
  });

  it.each(Object.keys(releases))('of %s have not been edited', (version) => {
    const text = readFileSync(`${__dirname}/${version}.ts`);
    expect(createHash('sha256').update(text).digest('hex')).toBe(releases[version].sha256);
  });
});
