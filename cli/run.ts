import { customScript } from './customScript';
import { joinSnippets } from './joinSnippets';
import type { Listing } from './Listing';
import { nearest } from './nearest';
import { search } from './search';

const HELP = `Usage:
  sheaves snippet <name>... [--js | --script]
      Prints the functions as one module with no imports, to paste into your own code.
      It is TypeScript, or with --js JavaScript. Write maps/filter for one in a namespace.
      With --script it is a classic script, which adds them to the global Sheaves.

  sheaves list [word]
      Prints every name with a one-line summary, or only those that match the word.
      Everyday words for the job will do.

  sheaves --version

Nothing after -- is read as an option.

Examples:
  npx sheaves snippet chunk uniqBy maps/filter > utils.ts
  npx sheaves snippet --script groupBy debounce > sheaves.custom.js
  npx sheaves list remove duplicates
`;

/** A mistake in the command line, as against a fault of the program. */
export class UsageError extends Error {}

/** Gives all that the command prints. `read` gives the text of a file of the package. */
export function run(args: readonly string[], read: (file: string) => string): string {
  const { flags, words } = splitArguments(args);
  const [command = 'help', ...operands] = words;
  if (flags.includes('--help') || flags.includes('-h')) return HELP;
  if (flags.includes('--version')) return `${JSON.parse(read('package.json')).version}\n`;

  const unknown = flags.find((flag) => command !== 'snippet' || !['--js', '--script'].includes(flag));
  if (unknown) throw new UsageError(`${unknown} is not an option here.\n\n${HELP}`);
  if (command === 'help') return HELP;

  const listings: Listing[] = JSON.parse(read('dist/snippets/index.json'));
  if (command === 'list') return list(listings, operands.join(' '));
  if (command !== 'snippet') throw new UsageError(`"${command}" is not a command.\n\n${HELP}`);

  const isScript = flags.includes('--script');
  const extension = isScript || flags.includes('--js') ? 'js' : 'ts';
  const paths = choose(listings, operands, !isScript);
  const snippetAt = (path: string): string => read(`dist/snippets/${path}.${extension}`);
  return isScript
    ? customScript(new Map(paths.map((path) => [path, snippetAt(path)])))
    : joinSnippets(paths.map(snippetAt));
}

function splitArguments(args: readonly string[]): { flags: string[]; words: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const before = args.slice(0, end);
  return {
    flags: before.filter((arg) => arg.startsWith('-')),
    words: [...before.filter((arg) => !arg.startsWith('-')), ...args.slice(end + 1)],
  };
}

function list(listings: readonly Listing[], query: string): string {
  const found = query ? search(listings, query) : listings;
  if (found.length === 0) {
    throw new UsageError(`Nothing matches "${query}". Nearest: ${nearest(listings, query).join(', ')}`);
  }
  const width = Math.max(...found.map(({ path }) => path.length));
  return found.map(({ path, summary }) => `${path.padEnd(width)}  ${summary}\n`).join('');
}

/** The paths of the named snippets, once each. Every mistake is reported, and not only the first. */
function choose(listings: readonly Listing[], names: readonly string[], isModule: boolean): string[] {
  if (names.length === 0) throw new UsageError('Name at least one function, as in: sheaves snippet chunk');
  const functions = listings.filter(({ isClass }) => !isClass);
  const pathsByName = new Map<string, string>();
  const mistakes: string[] = [];

  for (const given of names) {
    const path = given.replace(/^sheaves\//, '').replace('.', '/');
    const listing = listings.find((candidate) => candidate.path === path);
    const name = isModule ? path.slice(path.indexOf('/') + 1) : path;
    const earlier = pathsByName.get(name) ?? path;
    if (!listing) {
      mistakes.push(`No function is called "${given}". Nearest: ${nearest(functions, path).join(', ')}`);
    } else if (listing.isClass) {
      mistakes.push(
        `${path} is a container, and only functions have snippets. Import it from 'sheaves/${path}'.`,
      );
    } else if (earlier !== path) {
      mistakes.push(
        `${earlier} and ${path} are both called ${name}, so they cannot share a module. Ask for them one at a time.`,
      );
    } else {
      pathsByName.set(name, path);
    }
  }
  if (mistakes.length > 0) throw new UsageError(mistakes.join('\n'));
  return [...pathsByName.values()];
}
