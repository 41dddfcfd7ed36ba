import { couldMisfire } from "./pace.ts";
import type {
  Command,
  SignIn,
  State,
  Surroundings,
  TabMessage,
} from "./state.ts";

/** One transition in the making. `state` is a copy, which the machine's functions change in place. */
export interface Step extends Surroundings {
  state: State;
  commands: Command[];
}

/** An `urgent` probe has a reason, and may use up more nonce cookies. */
export function probe({ commands }: Step, urgent = true): void {
  commands.push({ type: "probe", urgent });
}

export function probeIfSafe(
  step: Step,
  signIn: SignIn,
  urgent = true,
): boolean {
  const safe = !couldMisfire(signIn, step);
  if (safe) probe(step, urgent);
  return safe;
}

export function tellTabs({ commands }: Step, message: TabMessage): void {
  commands.push({ type: "tell-tabs", message });
}

export function warn({ commands }: Step, message: string): void {
  commands.push({ type: "warn", message });
}
