/** The lines of a snippet that are neither blank nor comment. */
export const countCodeLines = (text) =>
  text.split('\n').filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line)).length;
