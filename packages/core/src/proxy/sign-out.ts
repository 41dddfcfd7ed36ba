import { askIdentityOn, followUp, type Inquiry } from "./finding.ts";
import { modeUrl } from "./iap.ts";
import { confirmLive, doubtfulStatus } from "./in-front.ts";
import { ownRefreshUrl, pageUrl, protectedUrl, unservedUrl } from "./urls.ts";

/**
 * Has IAP drop its cookies. Resolves with `true` if IAP shows that it has, or if the app is found to be behind no IAP.
 * `separate` lists URLs that have a session of their own. None of those may still name an account.
 */
export async function endProxySession(
  inquiry: Inquiry,
  separate: string[],
): Promise<boolean> {
  const { config, knowledge, ask } = inquiry;

  /** `undefined` if IAP's answer settles nothing, or IAP does not answer there. */
  async function endOn(url: string): Promise<boolean | undefined> {
    await ask(modeUrl(url, "CLEAR_LOGIN_COOKIE"), "navigation");
    const { account, verdict } = await askIdentityOn(inquiry, url);
    return account ? false : verdict === "expired" || undefined;
  }

  let hasEndedAll = true;
  for (const url of separate)
    if ((await endOn(url)) === false) hasEndedAll = false;
  // The path of refreshUrl comes first: no sign-in works unless that is behind IAP, whereas probeUrl may be public.
  // If both are public, the page itself may be what IAP protects.
  const page = pageUrl(config);
  const paths = [
    ownRefreshUrl(config, knowledge.isRootPublic ? knowledge : {}),
    protectedUrl(config),
    page ?? [],
  ].flat();
  for (const url of new Set(paths.map((path) => modeUrl(path, "IDENTITY")))) {
    const hasEnded = await endOn(url);
    if (hasEnded !== undefined) return hasEnded && hasEndedAll;
  }
  if (!hasEndedAll) return false;

  let finding = await followUp(inquiry, await ask(config.probeUrl));
  // A 404 is how an app with no proxy at all, as in development, answers these probes.
  if (finding === "live" && doubtfulStatus(inquiry) !== 404)
    finding = await confirmLive(inquiry);
  if (finding !== "live")
    return finding === "expired" || finding === "unreadable";
  // Every path so far may be public. If IAP is there, it shows itself by refusing another path to a probe without cookies.
  if (!knowledge.isIap) await ask(unservedUrl(config), "cookieless");
  return !knowledge.isIap;
}
