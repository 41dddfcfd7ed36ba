// By default the session probes and signs in at the root, and takes that cookie to cover the whole origin. But a load
// balancer may protect only some paths, and each backend may have a cookie of its own. So the session also asks
// `IDENTITY` on paths where IAP has refused the app, and signs in on one that still has no session. IAP answers both
// itself, so the app's handler for that path does not run.
import {
  askIdentityOn,
  askRootIdentity,
  type Finding,
  type Inquiry,
} from "./finding.ts";
import type { Knowledge } from "./knowledge.ts";
import { isWrittenByIap, type Reply } from "./send-probe.ts";
import { pathOf, sectionOf } from "./urls.ts";

/** Each remembered path can cost a probe before requests are released, so only a few are kept. */
const MOST_PATHS = 4;

interface RefusedPath {
  /** Absolute, and without a query. */
  url: string;
  /** It needs a sign-in of its own: the root is public, or had a session while this path had none. Every later check asks it too. */
  isSeparate?: boolean;
  /** IAP has refused the default probe too. As a rule one sign-in then mends both, so no time is spent on asking this path. */
  isExplained?: boolean;
}

export interface RefusedPaths {
  /** Call for a 401 from `url` that has IAP's marker. */
  noteRefusal(url: string): void;
  /** Call for a 403 from `url` that has IAP's marker. */
  noteDenial(url: string): void;
  /** Whether such denials have shown that the account has no access to the app at all. */
  isDenied(): boolean;
  /** Call when the app has answered a request for `url`. */
  noteAccess(url: string): void;
  /** Asks the refused paths, given what the default probes have found, and their last reply. Returns `undefined` if that finding stands. */
  correct(
    inquiry: Inquiry,
    finding: Finding,
    reply: Reply,
  ): Promise<Finding | undefined>;
  /** Learns whether the root is outside IAP, where a sign-in would come to nothing. */
  askRoot(inquiry: Inquiry): Promise<Reply>;
  /** The paths that need a sign-in of their own. */
  separate(): string[];
  /** Whether `url` has the same first segment as such a path. */
  isSeparate(url: string): boolean;
  /** The path to ask in place of the root, to learn whether a request for `url` would get through. */
  separateFor(url: string): string | undefined;
}

export function createRefusedPaths(knowledge: Knowledge): RefusedPaths {
  /** One path for each first segment, since a backend usually serves everything under one, such as `/api`. */
  const paths = new Map<string, RefusedPath>();
  /**
   * The account that `IDENTITY` last named on these paths. It names an account without access too, so only the
   * answers to the app's own requests can show `hasAccess`.
   */
  let signedIn: { account: string; hasAccess?: boolean } | undefined;
  let isRootDenied = false;
  const isDenied = (): boolean => signedIn?.hasAccess === false;
  const isSeparate = (url: string): boolean =>
    !!paths.get(sectionOf(url))?.isSeparate;
  const separate = (): string[] =>
    [...paths.values()].filter((path) => path.isSeparate).map(({ url }) => url);

  async function askRoot(inquiry: Inquiry): Promise<Reply> {
    const root = await askRootIdentity(inquiry);
    knowledge.isRootPublic = !isUnanswered(root) && !isWrittenByIap(root);
    const [first] = paths.values();
    if (knowledge.isRootPublic && first) {
      first.isSeparate = true;
      knowledge.signInPath ??= first.url;
    }
    return root;
  }

  /** `undefined` if the path's answer adds nothing to the root's. */
  async function ask(
    inquiry: Inquiry,
    path: RefusedPath,
  ): Promise<Finding | undefined> {
    const reply = await askIdentityOn(inquiry, path.url);
    const { account } = reply;
    if (account) {
      if (account !== signedIn?.account) signedIn = { account };
      return "live";
    }
    if (isUnanswered(reply)) return "unknown";
    if (!isWrittenByIap(reply)) return undefined;
    if (!path.isSeparate) {
      // IAP may name no account though the session is live. In that case the root names none either.
      const root = await askRoot(inquiry);
      if (!root.account && !knowledge.isRootPublic)
        return isWrittenByIap(root) ? undefined : "unknown";
    }
    signedIn = undefined;
    path.isSeparate = true;
    return "expired";
  }

  function isWorthAsking(path: RefusedPath, atRoot: Finding): boolean {
    if (path.isSeparate || atRoot === "denied") return true;
    // During an outage, a path that may share the root's backend proves no more than the root.
    return !path.isExplained && atRoot !== "unknown";
  }

  async function askAll(
    inquiry: Inquiry,
    atRoot: Finding,
  ): Promise<Finding | undefined> {
    let result: Finding | undefined;
    // Every path is asked, even after one has shown no session: a refused replay waits again only if its own path is marked.
    for (const path of [...paths.values()]) {
      if (!isWorthAsking(path, atRoot)) continue;
      const own = await ask(inquiry, path);
      if (!own || result === "expired") continue;
      if (own === "expired") moveSignInTo(path);
      // A denial at the root holds for every path that shares its cookie.
      const sharesCookie = !path.isSeparate || knowledge.isRootPublic;
      if (own !== "live") result = own;
      else if (atRoot !== "denied" || !sharesCookie) result ??= own;
    }
    return result;
  }

  /** Leaves `signInPath` alone if `url` has the same first segment, because each change sends the sign-in window to a new page. */
  function moveSignInTo({ url }: RefusedPath): void {
    if (sectionOf(knowledge.signInPath ?? "") !== sectionOf(url))
      knowledge.signInPath = url;
  }

  function forget(path: RefusedPath): void {
    paths.delete(sectionOf(path.url));
    knowledge.hasRefusedPath = paths.size > 0;
  }

  return {
    askRoot,
    separate,
    isSeparate,
    isDenied,
    noteRefusal(href) {
      const url = new URL(href).origin + pathOf(href);
      // The entry is updated and not replaced, because a probe that is under way may be about to set its `isSeparate`.
      const path = paths.get(sectionOf(url)) ?? { url };
      paths.set(
        sectionOf(url),
        Object.assign(path, { url, isExplained: false }),
      );
      knowledge.hasRefusedPath = true;
      if (paths.size <= MOST_PATHS) return;
      const older = [...paths.values()].slice(0, -1);
      forget(
        older.find((each) => !each.isSeparate) ?? (older[0] as RefusedPath),
      );
    },
    noteDenial(url) {
      // If the root lets the account in, or other requests get through, the account lacks access only to this path, and the app must show that.
      const isRootOfNoUse = knowledge.isRootPublic || isRootDenied;
      if (signedIn && isRootOfNoUse && isSeparate(url))
        signedIn.hasAccess ??= false;
    },
    noteAccess(url) {
      if (signedIn && !signedIn.hasAccess && isSeparate(url))
        signedIn.hasAccess = true;
    },
    separateFor(url) {
      if (isSeparate(url)) return paths.get(sectionOf(url))?.url;
      return knowledge.isRootPublic ? separate()[0] : undefined;
    },
    async correct(inquiry, finding, reply) {
      if (finding === "expired" && isWrittenByIap(reply)) {
        for (const path of paths.values()) path.isExplained = true;
        if (!knowledge.isRootPublic) knowledge.signInPath = undefined;
        return undefined;
      }
      isRootDenied = finding === "denied";
      const before = [...paths.values()];
      const corrected = await askAll(inquiry, finding);
      if ((corrected ?? finding) !== "live") return corrected;
      // The default probe may be public until IAP has refused it once. Later checks then need these paths.
      if (knowledge.protectsProbeUrl)
        for (const path of before) if (!path.isSeparate) forget(path);
      return corrected && isDenied() ? "denied" : corrected;
    },
  };
}

function isUnanswered({ verdict }: Reply): boolean {
  return verdict === "outage" || verdict === "network-error";
}
