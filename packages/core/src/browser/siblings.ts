// A tag and a bundle, or a page and its frames, may each have a session for one origin. To the person they are one.
import type { TabMessage } from "../machine/events.ts";
import type { Notice, PromptKind } from "../prompt-texts.ts";
import type { Loss, WorkFacts } from "../recovery/browser-contract.ts";
import {
  type Rules,
  type SessionRules,
  strictestOf,
} from "../recovery/rules.ts";
import { joinRegistry, pageRegistry, presentIn } from "./registry.ts";

/** One of those sessions. Copies of this package, of any release, read each other's. */
export interface Sibling {
  document: Document;
  /** The built-in prompt that it would show. With `prompt: false` it is `undefined`, and another sibling may show its own. */
  wish(): PromptKind | undefined;
  /** Whether a write or a form waits in it. Early releases do not say. */
  hasWrites?(): boolean;
  /** Whether a write waits in it, or has waited and may be unanswered. Releases up to 0.3.0 do not say. */
  isSending?(): boolean;
  /** Releases up to 0.3.0 do not say. */
  work?(): WorkFacts;
  /** Whether it has a banner, and words for this notice. Releases up to 0.3.0 have none. */
  canShow?(notice: Notice): boolean;
  /** Takes what a BroadcastChannel would have brought, where there is none. Releases up to 0.3.0 cannot. */
  hear?(message: TabMessage): void;
  /** Shows that prompt, or removes it. It is called for each sibling, whenever anything has changed in one. */
  draw(shown: boolean): void;
  cancel(): void;
}

export interface Siblings {
  /** Whether a write or a form waits in any of them. */
  haveWrites(): boolean;
  otherWrites(): number;
  losses(): Loss[];
  /** The notice about the page's work that this session is to show, if any. One banner is enough, and a prompt comes first. */
  notice(): Notice | undefined;
  /** Has one of them show its prompt. Call it when a wish has changed. */
  redraw(): void;
  cancelOthers(): void;
  isOtherSending(): boolean;
  tellOthers(message: TabMessage): void;
}

export function siblingsOf(origin: string): Set<Sibling> {
  return pageRegistry(`iap-session ${origin}`);
}

export function joinSiblings(
  origin: string,
  self: Sibling,
  signal: AbortSignal,
): Siblings {
  const present = joinRegistry(siblingsOf(origin), self, signal);
  const others = (): Sibling[] => present().filter((each) => each !== self);
  const losses = (): Loss[] =>
    present().flatMap((member) => member.work?.().loss ?? []);
  return {
    losses,
    otherWrites: () =>
      others().reduce((sum, other) => sum + (other.work?.().writes ?? 0), 0),
    notice() {
      const all = present();
      if (all.some(({ wish }) => wish())) return undefined;
      const isSlow = all.some((member) => member.work?.().isSlow);
      const notice = losses().length ? "notSent" : isSlow && "sending";
      const speaker = notice && all.find((member) => member.canShow?.(notice));
      return notice && speaker === self ? notice : undefined;
    },
    haveWrites: () => present().some((member) => member.hasWrites?.()),
    redraw() {
      const all = present();
      // The session that has the window open is the one whose Sign in button can bring it back.
      const speaker =
        all.find(({ wish }) => wish() === "signingIn") ??
        all.find(({ wish }) => wish());
      for (const member of all) member.draw(member === speaker);
    },
    cancelOthers() {
      for (const other of others()) other.cancel();
    },
    isOtherSending: () =>
      others().some((other) => other.isSending?.() ?? other.hasWrites?.()),
    tellOthers(message) {
      for (const other of others()) {
        if (other.hear) other.hear(message);
        else if (message === "signed-out") other.cancel();
      }
    },
  };
}

/** Shows the siblings a session's rules until `signal` aborts. Returns the strictest rules among them all. */
export function shareRules(
  origin: string,
  own: SessionRules,
  signal: AbortSignal,
): Rules {
  const self = Object.assign(own, { document });
  const sharing = pageRegistry<typeof self>(`iap-session rules ${origin}`);
  const siblings = siblingsOf(origin);
  // A session of release 0.2.0 is among the siblings, and shares no rules.
  const areShared = (): boolean =>
    presentIn(sharing).size >= presentIn(siblings).size;
  return strictestOf(joinRegistry(sharing, self, signal), areShared);
}
