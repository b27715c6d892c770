export interface CaseOptions {
  /** `false` keeps digits with the letters beside them, so that `s3` is one word. By default it is two. */
  readonly splitDigits?: boolean | undefined;
}
