// The playground's code as it stands in the address: `#code=.`, the length of the rest, a dot, and then UTF-8 in
// URL-safe base64. The length shows when a link was cut short. Links without one open too.

const START = '#code=';

export function toHash(code) {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  const encoded = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${START}.${encoded.length}.${encoded}`;
}

/** Gives `{ code }`, `{ isIncomplete }` for a link that was cut short, or `{}` for any other hash. */
export function fromHash(hash) {
  if (hash.length < 2 || !START.startsWith(hash.slice(0, START.length))) return {};
  const [, length, encoded] = /^#code=(?!$)(?:\.(\d+)\.)?([\w-]*)$/.exec(hash) ?? [];
  if (encoded === undefined || Number(length ?? encoded.length) !== encoded.length)
    return { isIncomplete: true };
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    return { code: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return { isIncomplete: true };
  }
}
