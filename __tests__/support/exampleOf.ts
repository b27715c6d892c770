/** The code of a finished snippet's example, which is the last tag of its comment. */
export const exampleOf = (snippet) => /@example\n([^]*?)\*\//.exec(snippet)[1].replace(/^ *\* ?/gm, '');
