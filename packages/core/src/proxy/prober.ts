import { UNREADABLE_PROBE, type Warn } from "../diagnostics.ts";
import {
  askIdentity,
  explain,
  explainUnauthorized,
  type Finding,
  type Inquiry,
  type Stage,
} from "./finding.ts";
import { modeUrl } from "./iap.ts";
import { confirmLive } from "./in-front.ts";
import type { Knowledge } from "./knowledge.ts";
import { createProbeQueue, type ProbeQueue } from "./probe-queue.ts";
import {
  createProbeSender,
  type Reply,
  type SenderParts,
} from "./send-probe.ts";
import { uncached, unservedUrl } from "./urls.ts";
import {
  type IapAnswer,
  isMarked,
  type Verdict,
  verdictOn,
} from "./verdict.ts";

/** Asks the proxy, and learns from it. Calls share a probe under way if it began after the `mark()` given as `since`. */
export interface Prober extends Omit<ProbeQueue, "share"> {
  readonly knowledge: Readonly<Knowledge>;
  /** Gives the verdict on the answer to a request, and learns from that too. */
  observe(answer: IapAnswer, sentTo: string): Verdict;
  /** Sets the one function to call whenever `observe` or `check` finds that the account is denied. */
  onDenial(listener: () => void): void;
  /** Asks `probeUrl`, and whatever else it takes to understand the answer. */
  check(since: number, stage?: Stage): Promise<Finding>;
  /** The same, for a mere observer: `onDenial` does not hear of its finding. */
  checkQuietly(since: number): Promise<Finding>;
  /** Asks the proxy itself whether a 401 can have been its own. */
  checkUnauthorized(since: number): Promise<Finding>;
  /** Call when the credential is new: a 401 that was blamed on the proxy should now be gone. */
  afterRenewal(): Promise<void>;
  /** The signed-in account, if it can be read. */
  account(): Promise<string | undefined>;
  /** What `probeUrl` answers to a request without cookies. It is asked once. */
  anonymousReply(): Promise<Reply>;
  /** For a task that must neither queue behind other probes nor be cut short with them. */
  inquireAtOnce(): Inquiry;
  /** See `IapExchange.checkUrls`. */
  checkUrls(): string[];
}

export function createProber(
  parts: SenderParts & { warn: Warn; disposed: AbortSignal },
): Prober {
  const { config, nonces, warn, token } = parts;
  const knowledge: Knowledge = {};
  const { mark, interrupt, share } = createProbeQueue(parts.disposed);
  const sendProbe = createProbeSender(parts);
  let anonymous: Reply | undefined;
  let reportDenial: (() => void) | undefined;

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
    let finding = await explain(inquiry, reply);
    // Only in a recovery does a wrong `live` cost anything: the requests that wait.
    if (finding === "live" && inquiry.stage !== "in-doubt")
      finding = await confirmLive(inquiry);
    if (signal.aborted) return "unknown";
    if (finding !== "expired" && finding !== "unreadable") return finding;
    // The proxy's refusals had CORS headers, so an answer without them is most likely the app's, to a live session.
    const hidden = finding === "unreadable" && navigator.onLine;
    if (hidden && knowledge.lastRefusal === "expired") warn(UNREADABLE_PROBE);
    knowledge.lastRefusal = finding;
    knowledge.protectsProbeUrl ||=
      finding === "expired" && reply.verdict !== "app";
    return finding;
  }

  const checkUnauthorized = (since: number): Promise<Finding> =>
    share("401", since, (signal) => explainUnauthorized(inquire(signal)));

  return {
    knowledge,
    mark,
    interrupt,
    checkUnauthorized,
    observe(answer, sentTo) {
      if (isMarked(answer)) knowledge.isIap = true;
      const verdict = verdictOn(answer, config, sentTo);
      if (verdict === "denied") reportDenial?.();
      return verdict;
    },
    onDenial(listener) {
      reportDenial = listener;
    },
    check: (since, stage) =>
      share("check", since, async (signal) => {
        const finding = await check(signal, stage);
        if (finding === "denied") reportDenial?.();
        return finding;
      }),
    checkQuietly: (since) => share("check", since, (signal) => check(signal)),
    async afterRenewal() {
      if (!knowledge.refusesWith401 || knowledge.isIap) return;
      const finding = await checkUnauthorized(mark());
      knowledge.refusesFreshProbes = finding === "expired";
    },
    account: () =>
      share(
        "account",
        mark(),
        async (signal) => (await askIdentity(inquire(signal))).account,
      ),
    anonymousReply: async () =>
      anonymous ??
      share("anonymous", 0, (signal) => inquire(signal).askAnonymously()),
    inquireAtOnce: () => inquire(new AbortController().signal),
    checkUrls() {
      const paths = config.hasOwnProbeUrl ? [config.probeUrl] : [];
      // Until probeUrl has been refused it may be public, so a second path is asked too.
      if (!paths.length || !knowledge.protectsProbeUrl)
        paths.push(unservedUrl(config));
      return paths.map((path) => uncached(modeUrl(path, "IDENTITY")));
    },
  };
}
