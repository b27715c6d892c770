// The playground's code as it stands in the address: `#code=` and then UTF-8 in URL-safe base64.

export function toHash(code) {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  return `#code=${btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Gives `undefined` for any other hash. */
export function fromHash(hash) {
  const encoded = /^#code=([\w-]*)$/.exec(hash)?.[1];
  if (encoded === undefined || encoded.length % 4 === 1) return undefined;
  const bytes = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
