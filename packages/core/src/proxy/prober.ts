import { signsInThroughPage } from "../config.ts";
import { UNREADABLE_PROBE, type Warn } from "../diagnostics.ts";
import {
  askIdentity,
  askIdentityOn,
  type Finding,
  followUp,
  followUpUnauthorized,
  type Inquiry,
  type Stage,
} from "./finding.ts";
import { modeUrl } from "./iap.ts";
import { confirmLive } from "./in-front.ts";
import type { Knowledge } from "./knowledge.ts";
import { createProbeQueue, type ProbeQueue } from "./probe-queue.ts";
import { createRefusedPaths } from "./refused-paths.ts";
import {
  createProbeSender,
  isWrittenByIap,
  type Reply,
  type SenderParts,
} from "./send-probe.ts";
import { ownUrl, pageUrl, uncached, unservedUrl } from "./urls.ts";
import {
  type IapAnswer,
  isMarked,
  type Verdict,
  verdictOn,
} from "./verdict.ts";

/** Asks the proxy, and learns from it. `newerThan` is a number from `takeNumber()`: if a probe that began later is under way, the call shares its result. */
export interface Prober extends Omit<ProbeQueue, "share"> {
  readonly knowledge: Readonly<Knowledge>;
  /** Gives the verdict on the answer to a request, and learns from that too. */
  observe(answer: IapAnswer, sentTo: string): Verdict;
  /**
   * Sets the one function to call whenever `observe` or `check` finds that the account is denied.
   * `isOfApp`: the denial is known to be of the whole app, and not of one path.
   */
  onDenial(listener: (isOfApp?: boolean) => void): void;
  /** Asks `probeUrl`, and whatever else it takes to understand the answer. */
  check(newerThan: number, stage?: Stage): Promise<Finding>;
  /** Like `check`, but a finding of `denied` is not passed to the listener of `onDenial`. */
  checkQuietly(newerThan: number): Promise<Finding>;
  /** Starts a check, and sends its first probe synchronously. A call of `check` in the same tick gets the finding. */
  beginCheck(): void;
  /** Asks the proxy itself whether a 401 can have been its own. */
  checkUnauthorized(newerThan: number): Promise<Finding>;
  /** Call when the credential is new: a 401 that was blamed on the proxy should now be gone. */
  afterRenewal(): Promise<void>;
  /** The signed-in account, if it can be read. */
  account(): Promise<string | undefined>;
  /** What `probeUrl` answers to a request without cookies. The reply is kept, unless an outage may explain it. */
  anonymousReply(): Promise<Reply>;
  /** Sets `knowledge.isRootPublic`. */
  askRoot(): Promise<unknown>;
  /** URLs that have a session of their own, apart from the root's. */
  separatePaths(): string[];
  /** Whether `url` is known to belong to a backend with a session of its own. */
  isSeparate(url: string): boolean;
  /** Whether IAP's denial of a request for `url` has shown that the account has no access to the app. */
  isDeniedOnPath(url: string): boolean;
  /** Whether the session may ask, and sign in, on the paths that IAP has refused. */
  readonly usesRefusedPaths: boolean;
  /** For a task that must neither queue behind other probes nor be cut short with them. */
  inquireAtOnce(): Inquiry;
  /** `IapExchange.checkUrls`, for a request to `url`. */
  checkUrls(url: string): string[];
}

export function createProber(
  parts: SenderParts & { warn: Warn; disposed: AbortSignal },
): Prober {
  const { config, nonces, warn, token } = parts;
  const knowledge: Knowledge = {};
  const { takeNumber, interrupt, share } = createProbeQueue(parts.disposed);
  const sendProbe = createProbeSender(parts);
  let anonymous: Reply | undefined;
  let reportDenial: ((isOfApp?: boolean) => void) | undefined;
  const refused = createRefusedPaths(knowledge);
  const signsIn = signsInThroughPage(config);

  function inquire(signal: AbortSignal, stage: Stage = "in-doubt"): Inquiry {
    let latest: ReturnType<Inquiry["latest"]>;
    const ask: Inquiry["ask"] = async (url, style = "script") => {
      const reply = await sendProbe(signal, url, style);
      if (!/cookieless|anonymous|no-cors/.test(style)) latest = { url, reply };
      const { verdict, response, fromIap } = reply;
      if (fromIap) knowledge.isIap = true;
      if (reply.fromIdentityPlatform) knowledge.isIdentityPlatform = true;
      if (style === "script" && /expired|unauthorized|redirect/.test(verdict))
        knowledge.refusesWith401 = response?.status === 401;
      // IAP refuses a token outside its audience, however fresh it is.
      const outOfScope =
        verdict === "expired" && knowledge.isIap && token?.opens(url) === false;
      return outOfScope ? { verdict: "outage" } : reply;
    };
    async function askAnonymously(): Promise<Reply> {
      const reply = anonymous ?? (await ask(config.probeUrl, "anonymous"));
      if (!signal.aborted) anonymous = reply;
      return reply;
    }
    return {
      config,
      nonces,
      warn,
      knowledge,
      stage,
      ask,
      askAnonymously,
      latest: () => latest,
    };
  }

  async function check(signal: AbortSignal, stage?: Stage): Promise<Finding> {
    const inquiry = inquire(signal, stage);
    const reply = await inquiry.ask(config.probeUrl);
    // An outage may also explain why the probe without cookies failed, so forget that probe's reply.
    const isDown = reply.verdict === "network-error" && !config.crossOrigin;
    if (isDown && anonymous?.verdict === "network-error") anonymous = undefined;
    let finding = await followUp(inquiry, reply);
    // These probes get a new inquiry, because `confirmLive` looks at the last reply of the first one.
    const corrected = config.hasOwnProbeUrl
      ? undefined
      : await refused.correct(inquire(signal), finding, inquiry.latest().reply);
    // Only in a recovery does a wrong `live` cost anything: the requests that wait.
    if (!corrected && finding === "live" && inquiry.stage !== "in-doubt")
      finding = await confirmLive(inquiry);
    if (signal.aborted) return "unknown";
    if (corrected) return corrected;
    if (finding !== "expired" && finding !== "unreadable") return finding;
    // The proxy's refusals had CORS headers, so an answer without them is most likely the app's, to a live session.
    const hidden = finding === "unreadable" && navigator.onLine;
    if (hidden && knowledge.lastRefusal === "expired") warn(UNREADABLE_PROBE);
    knowledge.lastRefusal = finding;
    knowledge.protectsProbeUrl ||=
      finding === "expired" && reply.verdict !== "app";
    return finding;
  }

  async function readAccount(signal: AbortSignal): Promise<string | undefined> {
    const inquiry = inquire(signal);
    const replies: Reply[] = [];
    if (config.hasOwnProbeUrl || !knowledge.isRootPublic) {
      const reply = await askIdentity(inquiry);
      // If the root is public, the page itself may be behind IAP.
      const mayAskPage = !config.hasOwnProbeUrl && !isWrittenByIap(reply);
      const page = mayAskPage && reply.response && pageUrl(config);
      replies.push(page ? await askIdentityOn(inquiry, page) : reply);
    }
    for (const url of refused.separate())
      replies.push(await askIdentityOn(inquiry, url));
    const accounts = new Set(replies.map(({ account }) => account));
    // If two backends name different people, the result equals neither of them.
    return accounts.has(undefined)
      ? undefined
      : [...accounts].join(" ") || undefined;
  }

  const checkUnauthorized = (newerThan: number): Promise<Finding> =>
    share("401", newerThan, (signal) => followUpUnauthorized(inquire(signal)));

  return {
    knowledge,
    takeNumber,
    interrupt,
    checkUnauthorized,
    observe(answer, sentTo) {
      const verdict = verdictOn(answer, config, sentTo);
      if (verdict === "app") refused.noteAccess(sentTo);
      if (!isMarked(answer)) return verdict;
      knowledge.isIap = true;
      const url = ownUrl(config, answer.url || sentTo) ?? sentTo;
      if (answer.status === 401 && signsIn) refused.noteRefusal(url);
      if (verdict !== "denied") return verdict;
      refused.noteDenial(url);
      reportDenial?.(refused.isDenied());
      return verdict;
    },
    onDenial(listener) {
      reportDenial = listener;
    },
    check: (newerThan, stage) =>
      share("check", newerThan, async (signal) => {
        const finding = await check(signal, stage);
        if (finding === "denied") reportDenial?.();
        return finding;
      }),
    beginCheck() {
      const task = (signal: AbortSignal) => check(signal, "signing-in");
      share("check", takeNumber(), task, true);
    },
    checkQuietly: (newerThan) =>
      share("check", newerThan, (signal) => check(signal)),
    async afterRenewal() {
      if (!knowledge.refusesWith401 || knowledge.isIap) return;
      const finding = await checkUnauthorized(takeNumber());
      knowledge.refusesFreshProbes = finding === "expired";
    },
    account: () => share("account", takeNumber(), readAccount),
    askRoot: () =>
      share("root", takeNumber(), (signal) => refused.askRoot(inquire(signal))),
    separatePaths: refused.separate,
    isSeparate: refused.isSeparate,
    isDeniedOnPath: (url) => refused.isDenied() && refused.isSeparate(url),
    usesRefusedPaths:
      signsIn && !config.hasOwnProbeUrl && !config.hasOwnRefreshUrl,
    anonymousReply: async () =>
      anonymous ??
      share("anonymous", 0, (signal) => inquire(signal).askAnonymously()),
    inquireAtOnce: () => inquire(new AbortController().signal),
    checkUrls(url) {
      const own = config.hasOwnProbeUrl
        ? config.probeUrl
        : refused.separateFor(url);
      const paths = own ? [own] : [];
      // Until probeUrl has been refused it may be public, so a second path is asked too.
      if (!paths.length || !knowledge.protectsProbeUrl)
        paths.push(unservedUrl(config));
      return paths.map((path) => uncached(modeUrl(path, "IDENTITY")));
    },
  };
}
