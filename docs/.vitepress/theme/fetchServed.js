import { withBase } from 'vitepress';

/** The text of a file that the site serves. */
export async function fetchServed(path) {
  const response = await fetch(withBase(`/${path}`));
  if (!response.ok) throw new Error(`${path} answered with ${response.status}`);
  return response.text();
}
