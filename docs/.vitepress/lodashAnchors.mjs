// Lets a link lead to one row of the lodash guide.

export const lodashAnchor = (name) => `lodash-${name}`;

/** A markdown-it plugin that gives an id to each lodash name that stands alone in the first cell of a row. */
export function lodashAnchors(md) {
  md.core.ruler.push('lodash-anchors', ({ tokens, env }) => {
    if (env.relativePath !== 'coming-from-lodash.md') return;
    const firstCells = tokens.filter((_, index) => tokens[index - 2]?.type === 'tr_open');
    for (const token of firstCells.flatMap((cell) => cell.children ?? [])) {
      const name = token.type === 'code_inline' && /^_\.(\w+)$/.exec(token.content)?.[1];
      if (name) token.attrSet('id', lodashAnchor(name));
    }
  });
}
