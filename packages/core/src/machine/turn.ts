import type { Command, Surroundings, TabMessage } from "./events.ts";
import type { State } from "./state.ts";
import { mayProbe } from "./traffic.ts";

/** One transition in the making. `state` is a shallow copy, whose members the machine's functions replace. */
export interface Turn extends Surroundings {
  state: State;
  commands: Command[];
}

export function probe({ commands }: Turn, urgent = true): void {
  commands.push({ type: "probe", urgent });
}

export function probeIfSafe(turn: Turn, urgent = true): boolean {
  const safe = mayProbe(turn.state, turn);
  if (safe) probe(turn, urgent);
  return safe;
}

/** Call when a sign-in on `/` has not ended at once with a session, since `/` may be public. Returns whether the root will now be probed, which stops once `isRootPublic` is known. */
export function probeRootIfInDoubt({
  config,
  knowledge,
  commands,
}: Turn): boolean {
  const isOpenQuestion =
    !!knowledge.hasRefusedPath &&
    knowledge.isRootPublic === undefined &&
    !config.hasOwnRefreshUrl;
  if (isOpenQuestion) commands.push({ type: "probe-root" });
  return isOpenQuestion;
}

export function tellTabs({ commands }: Turn, message: TabMessage): void {
  commands.push({ type: "tell-tabs", message });
}
