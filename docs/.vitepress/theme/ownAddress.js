import { withBase } from 'vitepress';

/** What the docs write for the address of the site, which only the browser knows. */
const PLACEHOLDER = 'https://sheaves.example/';

/** Puts the real address into the page's code, so that it works when it is copied. */
export function fillInOwnAddress() {
  const address = new URL(withBase('/'), location.href).href;
  for (const code of document.querySelectorAll('.vp-doc code')) {
    const texts = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const node = texts.currentNode;
      if (node.data.includes(PLACEHOLDER)) node.data = node.data.replaceAll(PLACEHOLDER, address);
    }
  }
}
