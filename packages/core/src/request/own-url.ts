/** The absolute form of `url` if it is on `origin`, else `undefined`. */
export function resolveOwnUrl(url: string, origin: string): string | undefined {
  if (url.startsWith(origin) && url[origin.length] === "/") return url;
  try {
    const base = globalThis.document?.baseURI ?? globalThis.location?.href;
    const { protocol, host, href } = new URL(url, base);
    // Not the URL's `origin`, which a blob: URL shares with its page.
    return `${protocol}//${host}` === origin ? href : undefined;
  } catch {
    return undefined;
  }
}
