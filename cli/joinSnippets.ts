/** Snippets as one module, in which a type that several of them need is declared once. */
export function joinSnippets(snippets: readonly string[]): string {
  // In a snippet, a blank line stands before each top-level declaration, and all else is indented.
  const blocks = snippets.flatMap((snippet) => snippet.trimEnd().split(/\n\n(?=\S)/));
  return `${[...new Set(blocks)].join('\n\n')}\n`;
}
