import type { Glance, Survey } from "./answers.ts";
import type { Exchange } from "./send.ts";

/**
 * Where a visitor is sent to sign in. A redirect counts if IAP marks it, or if it is temporary and a made-up path
 * gets the same one. Any other redirect is taken for the app's own, and a sign-in page that is served as a 200 for the app.
 */
export function signInLocation({
  page,
  unservedPage,
}: Glance): string | undefined {
  const isPermanent = page.status === 301 || page.status === 308;
  const isCommon = page.location === unservedPage.location && !isPermanent;
  return page.marked || isCommon ? page.location : undefined;
}

/** How the proxy turned this request away, if it did. Any redirect to sign in counts as 302. */
export function refusalOf(
  { status, marked, location }: Exchange,
  glance: Glance,
): 401 | 302 | undefined {
  if (status === 401) return 401;
  if (!location) return undefined;
  return marked || location === signInLocation(glance) ? 302 : undefined;
}

/** Whether the proxy serves its sign-in page at the requested URL. Ask only once it is known that there is a proxy. */
export function signsInInPlace({ page, unservedPage }: Glance): boolean {
  return (
    (page.status === 200 || page.status === 403) &&
    unservedPage.status === page.status
  );
}

/** Whether the probe's answer is the sign-in page and not a public file. A made-up path then gets the same status. */
export function probeGetsSignInPage(survey: Survey): boolean {
  const { page, probe, unservedRead } = survey;
  return (
    signsInInPlace(survey) &&
    probe.status === page.status &&
    unservedRead.status === page.status
  );
}

export function isIap({ page, script, json }: Glance): boolean {
  return page.marked || script.marked || json.marked;
}

/** Whose accounts IAP signs in, as the text of its refusals shows. Unset if they have no text that we know. */
export function providerOf({
  page,
  script,
  json,
  staleCookie,
}: Survey): "google" | "identity-platform" | undefined {
  return [page, script, json, staleCookie]
    .map((answer) => answer?.text)
    .find((text) => text === "google" || text === "identity-platform");
}

/** Whether `each` sign-in gets a cookie with a new name, or all share a `single` one. Unset if none gets a cookie. */
export function nonceOf({
  page,
  unservedPage,
}: Glance): "each" | "single" | undefined {
  const names = unservedPage.cookieNames;
  if (names.length === 0) return undefined;
  return names.every((name) => page.cookieNames.includes(name))
    ? "single"
    : "each";
}
