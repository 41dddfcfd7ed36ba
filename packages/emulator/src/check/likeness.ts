import type { Settings } from "../settings.ts";
import type { Glance, Survey } from "./answers.ts";
import { hasPublicRoot, redirectsBeforeIap } from "./layout.ts";
import * as proxy from "./proxy.ts";
import type { Exchange } from "./send.ts";

/** The settings that make the emulator imitate the deployment. A setting is unset if the answers do not reveal it. */
export function settingsLike(
  survey: Glance | Survey,
  origin: string,
): Partial<Settings> {
  if (!("probe" in survey)) {
    const { status, marked } = survey.page;
    return marked && (status === 429 || status === 502)
      ? { outage: status }
      : {};
  }
  const { page, script, json, probe, identity, preflight } = survey;
  const inPlace = proxy.signsInInPlace(survey);
  const isRedirectedFirst = redirectsBeforeIap(survey);
  const isIap = proxy.isIap(survey) || isRedirectedFirst;
  const isPartial = hasPublicRoot(survey);
  const refusedPaths = [page, probe]
    .filter(({ marked }) => marked)
    .map(({ path }) => path);
  // With `signInPage: "in-place"`, the emulator serves its page wherever a switch says 302.
  const position = (answer: Exchange): 401 | 302 | undefined =>
    inPlace && answer.status === page.status
      ? 302
      : proxy.refusalOf(answer, survey);

  function signInPage(): Settings["signInPage"] | undefined {
    if (inPlace) return "in-place";
    const location = proxy.signInLocation(survey);
    if (!location || isRedirectedFirst) return undefined;
    return location.startsWith(`${origin}/`) ? "same-host" : "site";
  }

  function cors(): Settings["cors"] | undefined {
    const asked = [survey.crossOrigin, json, preflight];
    const [on401, on302] = [401, 302].map(
      (status) => asked.find((answer) => position(answer) === status)?.readable,
    );
    if (on401 === undefined) return on302 === false ? "none" : undefined;
    if (on401) return "all";
    return on302 ? "redirects" : "none";
  }

  return {
    proxy: isIap ? "iap" : "generic",
    provider: isIap ? proxy.providerOf(survey) : "google",
    signInPage: signInPage(),
    nonce: proxy.nonceOf(survey),
    ajax: position(script),
    jsonGet: position(json),
    cors: cors(),
    preflight: position(preflight) ?? "forward",
    signedOutIdentity: identity.marked && identity.status === 200 ? 200 : 401,
    outage: 0,
    publicPaths:
      isPartial ||
      proxy.refusalOf(probe, survey) ||
      proxy.probeGetsSignInPage(survey)
        ? []
        : [probe.path],
    protectedPaths: isPartial ? [...new Set(refusedPaths)] : undefined,
  };
}
