import type { Config } from "../config.ts";
import type { Warn } from "../diagnostics.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { Nonces } from "../proxy/nonces.ts";
import type { Prober } from "../proxy/prober.ts";
import type { AccountPin } from "../recovery/account-pin.ts";
import type { Gate } from "../recovery/gate.ts";
import type { Bearer } from "../recovery/token.ts";

/** What all requests of one session share. */
export interface SessionParts {
  config: Config;
  gate: Gate;
  prober: Prober;
  knowledge: Knowledge;
  nonces: Nonces;
  bearer: Bearer | undefined;
  pin: AccountPin | undefined;
  warn: Warn;
  disposed: AbortSignal;
}
