// The default URLs take one cookie to cover the origin. But a load balancer may protect only some paths, and each
// backend may have a cookie of its own. So the session also asks on the paths that IAP has refused, and signs in on one
// that still has no session. It asks with IAP's modes only, and only where IAP has answered, so the app never runs.
import { askRootIdentity, type Finding, type Inquiry } from "./finding.ts";
import { MARKER_HEADER, modeUrl } from "./iap.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Reply } from "./send-probe.ts";
import { pathOf, sectionOf } from "./urls.ts";

/** Each costs a probe before requests are released. */
const MOST_PATHS = 4;

interface RefusedPath {
  /** Absolute, and without a query. */
  url: string;
  /** It has been seen without a session that the root would not have given it. Every later check then asks it too. */
  isSeparate: boolean;
  /** IAP has refused the default probe too. As a rule one sign-in then mends both, so no time is spent on asking this path. */
  isExplained?: boolean;
}

export interface RefusedPaths {
  /** IAP's marker was on a 401 from `url`. */
  noteRefusal(url: string): void;
  /** IAP's marker was on a 403 from `url`. Returns whether no probe could have shown that denial. */
  noteDenial(url: string): boolean;
  /** Asks the refused paths, given what the default probes have found, and their last reply. Returns `undefined` if that finding stands. */
  correct(
    inquiry: Inquiry,
    finding: Finding,
    reply: Reply,
  ): Promise<Finding | undefined>;
  /** Learns whether the root is outside IAP, where a sign-in would come to nothing. */
  askRoot(inquiry: Inquiry): Promise<Reply>;
  /** The paths for which the root cannot speak. */
  separate(): string[];
  isSeparate(url: string): boolean;
  /** The one of those that speaks for `url`, if any. */
  separateFor(url: string): string | undefined;
}

export function createRefusedPaths(knowledge: Knowledge): RefusedPaths {
  /** One path for each first segment, since a backend seldom serves less than that. */
  const paths = new Map<string, RefusedPath>();
  /** Whom the paths last named, and whether IAP has since denied them a request. */
  let signedIn: { account: string; isDenied?: boolean } | undefined;
  let isRootDenied = false;
  const isSeparate = (url: string): boolean =>
    !!paths.get(sectionOf(url))?.isSeparate;

  async function askRoot(inquiry: Inquiry): Promise<Reply> {
    const root = await askRootIdentity(inquiry);
    const [first] = paths.values();
    const hasAnswered = !/outage|network-error/.test(root.verdict);
    knowledge.isRootPublic = hasAnswered && !isIaps(root);
    if (knowledge.isRootPublic && first) signInOn(first);
    return root;
  }

  function signInOn(path: RefusedPath): void {
    path.isSeparate = true;
    knowledge.signInPath = path.url;
  }

  /** `undefined` if the path's answer adds nothing to the root's. */
  async function ask(
    inquiry: Inquiry,
    path: RefusedPath,
  ): Promise<Finding | undefined> {
    const reply = await inquiry.ask(modeUrl(path.url, "IDENTITY"));
    const { account, verdict } = reply;
    if (account) {
      if (account !== signedIn?.account) signedIn = { account };
      return "live";
    }
    if (/outage|network-error/.test(verdict)) return "unknown";
    if (!isIaps(reply)) return undefined;
    if (!path.isSeparate) {
      // IAP may name nobody on a live session too. It then does so on the root as well.
      const root = await askRoot(inquiry);
      if (!root.account && !knowledge.isRootPublic)
        return isIaps(root) ? undefined : "unknown";
    }
    signedIn = undefined;
    signInOn(path);
    return "expired";
  }

  const separate = (): string[] =>
    [...paths.values()].filter((path) => path.isSeparate).map(({ url }) => url);

  return {
    askRoot,
    separate,
    isSeparate,
    noteRefusal(href) {
      const url = new URL(href).origin + pathOf(href);
      const section = sectionOf(url);
      // The latest refusal is the one to mend, should two backends share a first segment.
      if (paths.has(section) || paths.size < MOST_PATHS)
        paths.set(section, { url, isSeparate: isSeparate(url) });
      knowledge.hasRefusedPath = true;
    },
    noteDenial(url) {
      // While the root lets the account in, a denial on another backend is the app's business.
      if (!signedIn || !(knowledge.isRootPublic || isRootDenied)) return false;
      signedIn.isDenied ||= isSeparate(url);
      return signedIn.isDenied;
    },
    separateFor(url) {
      if (isSeparate(url)) return paths.get(sectionOf(url))?.url;
      return knowledge.isRootPublic ? separate()[0] : undefined;
    },
    async correct(inquiry, finding, reply) {
      if (finding === "expired" && isIaps(reply)) {
        for (const path of paths.values()) path.isExplained = true;
        if (!knowledge.isRootPublic) knowledge.signInPath = undefined;
        return undefined;
      }
      isRootDenied = finding === "denied";
      let corrected: Finding | undefined;
      for (const [section, path] of paths) {
        // An outage of the root says nothing about a path that is known to be separate, but about any other.
        if (finding === "unknown" && !path.isSeparate) continue;
        const isSettled = path.isExplained && !path.isSeparate && !isRootDenied;
        if (isSettled && finding !== "live") continue;
        const own = isSettled ? undefined : await ask(inquiry, path);
        if (own === "expired" || own === "unknown") return own;
        const hasOwnAccess = path.isSeparate && !knowledge.isRootPublic;
        if (own && (hasOwnAccess || !isRootDenied)) corrected = own;
        // Until the default probe has been refused, it may be public, and this path all that later checks can go by.
        if (!own || (!path.isSeparate && knowledge.protectsProbeUrl))
          paths.delete(section);
        knowledge.hasRefusedPath = paths.size > 0;
      }
      return corrected && signedIn?.isDenied ? "denied" : corrected;
    },
  };
}

/** Whether IAP wrote this answer to a probe. Unlike a request's, it may be a success. */
function isIaps({ fromIap, account, response }: Reply): boolean {
  return !!(fromIap || account || response?.headers?.has(MARKER_HEADER));
}
