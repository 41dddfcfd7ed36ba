import type { Settings } from "./settings.ts";

/** Whether the path is the prefix or lies under it. `/admin` covers `/admin/users`, but not `/administrator`. */
function covers(prefix: string, path: string): boolean {
  return `${path}/`.startsWith(prefix.endsWith("/") ? prefix : `${prefix}/`);
}

/** As in a load balancer, the longest prefix wins. */
function longestMatch(
  prefixes: readonly string[],
  path: string,
): string | undefined {
  return prefixes
    .filter((prefix) => covers(prefix, path))
    .sort((a, b) => b.length - a.length)[0];
}

/** The entry of `separateBackends` that serves the path, or `undefined` for the main backend. */
export function backendOf(
  path: string,
  { separateBackends }: Settings,
): string | undefined {
  return longestMatch(separateBackends, path);
}

/** The prefix that puts the path behind IAP, or `undefined` if IAP never sees that path. */
export function protectedPrefixOf(
  path: string,
  settings: Settings,
): string | undefined {
  return (
    backendOf(path, settings) ?? longestMatch(settings.protectedPaths, path)
  );
}

/** Where a sign-in ends if no request began it. It must be a path that IAP sees. */
export function frontPath(settings: Settings): string {
  if (protectedPrefixOf("/", settings)) return "/";
  return settings.protectedPaths[0] ?? settings.separateBackends[0] ?? "/";
}

/** Throws unless `path` is one that a request could have. */
export function requirePath(path: unknown): string {
  if (typeof path === "string" && /^\/[^?#]*$/.test(path)) return path;
  throw new TypeError(
    "`path` must start with / and have no query, such as /api.",
  );
}
