/** What the command and the site's search know of an export. The build writes these to dist/snippets/index.json. */
export interface Listing {
  /** As it follows `sheaves/` in an import: `chunk`, `maps/filter`. */
  readonly path: string;
  readonly summary: string;
  readonly keywords: readonly string[];
  /** The lodash functions whose place it takes. They are among the keywords too. */
  readonly lodashNames?: readonly string[];
  readonly isClass: boolean;
  /** More text to search, in which a match counts least. */
  readonly details?: string;
}
