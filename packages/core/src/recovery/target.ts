import type { State, Surroundings } from "./state.ts";

/** The query parameter that makes each sign-in's URL new to the HTTP cache. */
export const CACHE_BUSTER = "iap-session=";

/** The URL that signs in, as of now. */
export function signInUrl({ config, knowledge, now }: Surroundings): string {
  const url = new URL(config.refreshUrl);
  // Behind another proxy this is a page of the app's, which the browser may serve without asking anyone.
  const mayBeCached = config.hasOwnRefreshUrl || !knowledge.isIap;
  if (mayBeCached && url.origin === config.origin) {
    url.search += `${url.search && "&"}${CACHE_BUSTER}${now}`;
  }
  return url.href;
}

export function windowUrl(state: State, surroundings: Surroundings): string {
  return state.wrongAccount
    ? surroundings.config.switchAccountUrl
    : signInUrl(surroundings);
}

/** Behind another proxy the default URL ends on the app, which must not start a second time. */
export function frameMayRunScripts({
  config,
  knowledge,
}: Surroundings): boolean {
  return config.hasOwnRefreshUrl || !!knowledge.isIap;
}
