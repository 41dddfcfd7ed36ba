import type { Config } from "../config.ts";
import type { Warn } from "../diagnostics.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { Nonces } from "../proxy/nonces.ts";
import type { Prober } from "../proxy/prober.ts";
import type { SignInPage } from "../proxy/sign-in-page.ts";
import type { AccountPin } from "../recovery/account-pin.ts";
import type { Gate } from "../recovery/gate.ts";
import type { Bearer } from "../recovery/token.ts";

/** What all requests of one session share. */
export interface SessionParts {
  config: Config;
  gate: Gate;
  prober: Prober;
  signInPage: SignInPage;
  knowledge: Knowledge;
  nonces: Nonces;
  bearer: Bearer | undefined;
  pin: AccountPin | undefined;
  /** Set in a copy of the app that a sign-in has started, whose requests wait for it. */
  copyPause: Promise<void> | undefined;
  warn: Warn;
  disposed: AbortSignal;
}
