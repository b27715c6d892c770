// The code as the visitor left it in this tab. It outlives a reload too, where the browser allows storage.

const KEY = 'sheaves-playground';
let latest;

export function saveDraft(code) {
  latest = code;
  try {
    sessionStorage.setItem(KEY, code);
  } catch {
    // `latest` still serves between the site's pages.
  }
}

export function readDraft() {
  try {
    return latest ?? sessionStorage.getItem(KEY);
  } catch {
    return undefined;
  }
}
