// Where IAP stands on a host that has a load balancer's rules in front of it.
import type { Deployment, Glance, Survey } from "./answers.ts";
import { isIap, nonceOf, refusalOf, signInLocation } from "./proxy.ts";

/**
 * Whether a load balancer, and not a proxy that signs people in, may have written the redirect that page loads get.
 * Such a redirect lacks IAP's marker. It also sets no cookie, whereas most that begin a sign-in do.
 */
export function mayRedirectFirst(glance: Glance): boolean {
  return !glance.page.marked && !!signInLocation(glance) && !nonceOf(glance);
}

/** Whether visitors are redirected before IAP sees them, while some other request has shown that IAP is there. */
export function redirectsBeforeIap(survey: Survey): boolean {
  const { identity, refresh, staleCookie } = survey;
  return (
    mayRedirectFirst(survey) &&
    (isIap(survey) || [identity, refresh, staleCookie].some((a) => a?.marked))
  );
}

/** Whether IAP protects the checked path, but does not answer on the root, even when asked for one of its modes. */
export function hasPublicRoot(survey: Survey): boolean {
  const { page, identity, refresh } = survey;
  return (
    page.marked &&
    page.path !== "/" &&
    [identity, refresh].some(
      (answer) =>
        answer?.path === "/" && !answer.marked && !refusalOf(answer, survey),
    )
  );
}

/**
 * Whether the library finds out by itself to ask and sign in on the checked path.
 * It does that only if it can see that IAP refused a request, and a browser hides the marker of a redirect or of another origin's answer.
 */
export function libraryUsesPath(survey: Survey, { from }: Deployment): boolean {
  const { marked, status } = survey.script;
  return hasPublicRoot(survey) && marked && status === 401 && !from;
}
