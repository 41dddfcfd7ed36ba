import type { Deployment, Glance, Survey } from "./answers.ts";
import { judgeCookies, judgeCors, judgePreflight } from "./cross-origin.ts";
import {
  describe,
  type Judge,
  type Judgement,
  limit,
  ok,
  problem,
  type Remark,
} from "./judgement.ts";
import {
  hasPublicRoot,
  libraryUsesPath,
  mayRedirectFirst,
  redirectsBeforeIap,
} from "./layout.ts";
import {
  isIap,
  probeGetsSignInPage,
  providerOf,
  refusalOf,
  signInLocation,
  signsInInPlace,
} from "./proxy.ts";
import type { Exchange } from "./send.ts";

const IS_EXPIRED =
  "Set isExpired to a function that recognises the sign-in page.";

export function remarksOn(
  survey: Glance | Survey,
  deployment: Deployment,
): Remark[] {
  const judgements: Partial<Record<Remark["topic"], Judgement>> =
    "probe" in survey
      ? {
          proxy: judgeProxy(survey, deployment),
          provider: judgeProvider(survey, deployment),
          scripts: judgeScripts(survey, deployment),
          writes: judgeWrites(survey, deployment),
          probeUrl: judgeProbeUrl(survey, deployment),
          refreshUrl: judgeRefreshUrl(survey, deployment),
          serviceWorker: judgeServiceWorker(survey, deployment),
          ...(deployment.from && {
            cors: judgeCors(survey, deployment),
            preflight: judgePreflight(survey, deployment),
            cookies: judgeCookies(survey, deployment),
          }),
        }
      : { proxy: explainNoRefusal(survey, deployment) };
  return Object.entries(judgements).flatMap(([topic, judgement]) =>
    judgement ? [{ topic: topic as Remark["topic"], ...judgement }] : [],
  );
}

function explainNoRefusal(
  { page, unservedPage }: Glance,
  { url }: Deployment,
): Judgement {
  const { status, marked, location, text } = page;
  const gets = `A visitor with no session gets ${describe(page)}`;
  if (text === "no-oauth-client") {
    return problem(
      `${gets} from IAP itself: "Empty Google Account OAuth client ID(s)/secret(s)". IAP has no OAuth client, and waiting will not help.`,
      "Configure an OAuth client ID and secret for this resource in IAP's settings.",
    );
  }
  if (status === 429 || status >= 500) {
    return problem(
      `${gets}${marked ? " from IAP itself" : ""}, so nothing more can be checked.`,
      "Try again when the deployment is up.",
    );
  }
  if (marked) {
    return problem(
      `${gets} from IAP itself, and is not asked to sign in.`,
      "Open the URL in a browser, and read IAP's error.",
    );
  }
  if (location) {
    return problem(
      `${gets}, which is no sign-in page.`,
      location === unservedPage.location
        ? "Run the check on that URL instead. If only visitors with no cookie are sent there, make the redirect temporary, since browsers remember a permanent one."
        : "Run the check on that URL instead.",
    );
  }
  return problem(
    `${gets}: no proxy asks for a sign-in here.`,
    status === 403
      ? "If that 403 is a proxy's sign-in page, have the proxy answer scripts with 401. If it is a firewall's, run the check from a network that is let in."
      : `If only some paths are behind IAP, run the check on one that your app calls, such as ${url.origin}/api/admin. Otherwise turn IAP on. If that answer is a proxy's sign-in page, set isExpired.`,
  );
}

const judgeProxy: Judge = (survey) => {
  const gets = `A page load gets ${describe(survey.page)}`;
  if (redirectsBeforeIap(survey)) {
    const stale = survey.staleCookie?.marked
      ? ` A request with a made-up session cookie reaches IAP, and gets ${survey.staleCookie.status}.`
      : "";
    return ok(
      `IAP is there, but visitors with no cookie are redirected before it sees them. ${gets}.${stale}`,
    );
  }
  if (mayRedirectFirst(survey)) {
    return ok(
      `${gets}, and no answer comes from IAP. Either another proxy is in front (pinIdentity will not work), or a load balancer sends visitors to a public page before IAP sees them. To tell which, sign in and open /?gcp-iap-mode=IDENTITY: IAP shows your account as JSON.`,
    );
  }
  if (hasPublicRoot(survey)) {
    return ok(
      `IAP is in front of ${survey.page.path}, but not of /. ${gets}. That needs no options, unless your app posts plain forms or sets pinIdentity: then give the session URLs behind IAP to probe and to sign in on.`,
    );
  }
  const proxy = isIap(survey)
    ? "IAP is in front"
    : "A proxy is in front, but it is not IAP (pinIdentity will not work)";
  return signsInInPlace(survey)
    ? limit(
        `${proxy}. It serves its sign-in page at the requested URL, with no redirect, so a script can mistake that page for your app's answer.`,
        IS_EXPIRED,
      )
    : ok(`${proxy}. ${gets}.`);
};

const judgeProvider: Judge = (survey) =>
  providerOf(survey) === "identity-platform"
    ? limit(
        "IAP uses Identity Platform. Its sessions end every hour, and the hidden frame may not renew them, so expect the prompt. After signOut(), people may be signed straight back in.",
        `For a full sign-out, navigate to ${survey.page.path}?gcp-iap-mode=GCIP_SIGNOUT.`,
      )
    : undefined;

/** Whether a request that accepts only JSON gets a plain 401, where others may get a redirect or a page. */
function jsonHelps({ unservedRead }: Survey): boolean {
  return unservedRead.status === 401;
}

const judgeScripts: Judge = (survey, { from }) => {
  const answer = from ? survey.crossOrigin : survey.script;
  const refusal = refusalOf(answer, survey);
  if (refusal === 401)
    return ok(
      "A script's GET gets 401, so it will wait for the sign-in and be sent again.",
    );
  if (refusal)
    return ok(
      "A script's GET is redirected. Once a probe confirms the expiry, it will wait for the sign-in and be sent again.",
    );
  return problem(
    `A script's GET gets ${describe(answer)}, which will be mistaken for your app's answer.`,
    jsonHelps(survey)
      ? "Send Accept: application/json, which gets 401."
      : IS_EXPIRED,
  );
};

const judgeWrites: Judge = (survey) => {
  const { write } = survey;
  if (!write) return undefined;
  const refusal = refusalOf(write, survey);
  if (refusal === 401)
    return ok(
      "A POST gets 401, so it will wait for the sign-in and be sent again.",
    );
  const remedy = `${jsonHelps(survey) ? "Send Accept: application/json, since a GET with that header gets 401. Or set" : "Set"} canReplay for writes that are safe to repeat.`;
  if (refusal && redirectsBeforeIap(survey)) {
    return limit(
      "A POST with no cookie is redirected, which does not prove that your app never got it. It will not be sent again, and will reject with not-replayed. This check cannot tell whether browsers still have the cookie when a session ends.",
      "Have the load balancer redirect only page loads, and pass other requests to IAP. Or set canReplay for writes that are safe to repeat.",
    );
  }
  if (refusal) {
    return limit(
      "A POST is redirected, which does not prove that your app never got it. It will not be sent again, and will reject with not-replayed.",
      remedy,
    );
  }
  // A server may refuse the method, or the made-up path, before it looks for a session.
  return write.status >= 400
    ? limit(
        `A POST to a made-up path gets ${write.status}, which does not show what a POST to a real path gets.`,
        "To find out, delete the session's cookie in a browser, and save something.",
      )
    : problem(
        `A POST gets ${describe(write)}, which will be mistaken for a success.`,
        signsInInPlace(survey)
          ? IS_EXPIRED
          : "Have the proxy protect every method.",
      );
};

const judgeProbeUrl: Judge = (survey, deployment) => {
  const { probe, identity } = survey;
  if (probeGetsSignInPage(survey)) {
    return problem(
      `probeUrl ${probe.path} gets ${probe.status}, so an expired session will look live.`,
      IS_EXPIRED,
    );
  }
  if (
    !deployment.probeUrl &&
    !refusalOf(probe, survey) &&
    libraryUsesPath(survey, deployment)
  ) {
    return ok(
      `The default probeUrl ${probe.path} is not behind IAP, so the library will ask on the path that IAP refuses.`,
    );
  }
  const remedy =
    "Set probeUrl to a small static file that is behind the proxy, and pass it here as --probe-url.";
  if (!refusalOf(probe, survey)) {
    return problem(
      `probeUrl ${probe.path} gets ${describe(probe)} with no session: it is not behind the proxy.`,
      remedy,
    );
  }
  // IAP marks its own 401. Another proxy does not, so the library blames it for a 401 only if it refuses this path too.
  if (!isIap(survey) && !refusalOf(identity, survey)) {
    return problem(
      `${identity.path} is not behind the proxy, so the library cannot tell the proxy's 401 from your app's.`,
      remedy,
    );
  }
  return ok(`probeUrl ${probe.path} is behind the proxy.`);
};

const judgeRefreshUrl: Judge = (survey, deployment) => {
  const { url, refreshUrl } = deployment;
  const { refresh, page } = survey;
  if (!refresh) return undefined;
  const name = refreshUrl
    ? `refreshUrl ${refresh.path}`
    : "The default refreshUrl";
  if (!refreshUrl && libraryUsesPath(survey, deployment)) {
    return ok(
      `${name} is not behind IAP, so the library will sign in on the path that IAP refuses.`,
    );
  }
  if (redirectsBeforeIap(survey) && refresh.location === page.location) {
    return limit(
      `With no cookie, ${refreshUrl ? name : "the default refreshUrl"} gets ${describe(refresh)} too. The hidden frame cannot sign in there, and the person has to start the sign-in from that page.`,
      "Have the load balancer pass requests with the parameter gcp-iap-mode to IAP. Or set refreshUrl to the URL behind that page's sign-in link, with the parameter gcp-iap-mode=DO_SESSION_REFRESH.",
    );
  }
  if (leadsToSignIn(refresh, survey, url.origin))
    return ok(`${name} leads to the sign-in.`);
  // This proxy never redirects, so we have no sign-in URL to compare with. Any page or redirect may be the sign-in.
  if (refreshUrl && page.status === 401 && refresh.status < 400) {
    return ok(
      `${name} gets ${describe(refresh)}, which is probably the sign-in page.`,
    );
  }
  return problem(
    `${name} gets ${describe(refresh)}, and does not lead to a sign-in.`,
    isIap(survey)
      ? `Set refreshUrl to a path behind IAP, such as ${url.pathname}, with the parameter gcp-iap-mode=DO_SESSION_REFRESH.`
      : "Set refreshUrl to the URL that starts the proxy's sign-in.",
  );
};

function leadsToSignIn(
  refresh: Exchange,
  survey: Survey,
  origin: string,
): boolean {
  if (refusalOf(refresh, survey) === 302) return true;
  if (signsInInPlace(survey) && refresh.status === survey.page.status)
    return true;
  if (origin + refresh.path === signInLocation(survey)) return true;
  // Other proxies have a route, such as /oauth2/start, that redirects straight to the identity provider.
  const leaves =
    !!refresh.location && !refresh.location.startsWith(`${origin}/`);
  return leaves && !isIap(survey);
}

const judgeServiceWorker: Judge = ({ serviceWorker, unservedPage }) => {
  if (!serviceWorker) return undefined;
  const { path, cookieNames } = serviceWorker;
  const isRefused = serviceWorker.status === unservedPage.status;
  return isRefused && cookieNames.length > 0
    ? limit(
        `The proxy has one sign-in cookie, and a request for ${path} replaces it. If you use the service worker, the browser's check for an update of that file can spoil a sign-in.`,
        "Have the proxy serve the worker's file without a sign-in.",
      )
    : ok(`A request for ${path} cannot spoil a sign-in.`);
};
