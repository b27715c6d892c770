export interface PalindromeOptions {
  /** What counts as one character: a code point (the default), or a grapheme such as a flag or `e` + `´`. */
  readonly unit?: 'codePoint' | 'grapheme';
  /** Whether upper and lower case match, in the same way in every locale. */
  readonly ignoreCase?: boolean;
  /**
   * Whether to pass over every character that is not a letter or a digit, in any script. A combining mark then
   * counts as part of its letter.
   */
  readonly alphanumericOnly?: boolean;
}

export interface PalindromeSearchOptions extends PalindromeOptions {
  /** The fewest characters that a result may have, not counting those passed over. By default 1. */
  readonly minLength?: number;
}
