/** Snippets as one module, in which a type that several of them need is declared once. */
export function joinSnippets(snippets: readonly string[]): string {
  const declared = new Set<string>();
  const isNew = (block: string): boolean => {
    const type = /^(?:export )?(?:type|interface) (\w+)/m.exec(block)?.[1];
    if (type === undefined) return true;
    if (declared.has(type)) return false;
    declared.add(type);
    return true;
  };
  // In a snippet, a blank line stands before each top-level declaration, and all else is indented.
  const blocks = snippets.flatMap((snippet) => snippet.trimEnd().split(/\n\n(?=\S)/));
  return `${blocks.filter(isNew).join('\n\n')}\n`;
}
