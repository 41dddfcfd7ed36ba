import { cancelledError } from "../error.ts";
import { dropSignIn, end, settle, verify } from "./ending.ts";
import { timeoutError } from "./explain.ts";
import { beginSignIn, onSignInEvent } from "./sign-in.ts";
import type { Command, MachineEvent, State, Surroundings } from "./state.ts";
import { probeIfSafe, type Step } from "./step.ts";

/** How long the probe that is sent when time is up may take. */
const LAST_LOOK = 1000;

/** Makes all of a recovery's decisions. It is pure: the runner carries them out. */
export function update(
  previous: State,
  event: MachineEvent,
  surroundings: Surroundings,
): { state: State; commands: Command[] } {
  const state = {
    ...previous,
    recovery: previous.recovery && { ...previous.recovery },
    signIn: previous.signIn && { ...previous.signIn },
  };
  const step: Step = { ...surroundings, state, commands: [] };
  onSessionEvent(step, event);
  if (state.signIn && !state.recovery?.task)
    onSignInEvent(step, state.signIn, event);
  return { state, commands: step.commands };
}

function onSessionEvent(step: Step, event: MachineEvent): void {
  const { state, config, now } = step;
  const { recovery, signIn } = state;
  switch (event.type) {
    case "refused":
    case "check-needed":
    case "sign-in":
      if (recovery) break;
      state.status = "refreshing";
      state.error = undefined;
      state.recovery = { deadline: now + config.timeout };
      if (step.page) beginSignIn(step, event);
      else state.recovery.task = "renew";
      break;
    case "user-request":
      // A request that may only be the person's earns a prompt, but no window.
      if (event.certain) state.declined = undefined;
      else state.declined &&= { ...state.declined, quietUntil: 0 };
      break;
    case "app-answered":
      if (recovery) break;
      if (state.wrongAccount) dropSignIn(step);
      // The answer may have come from a public path, so a probe decides about the prompt.
      else if (signIn) probeIfSafe(step, signIn);
      state.wrongAccount = undefined;
      settle(step);
      break;
    case "cancel":
      dropSignIn(step);
      if (recovery || signIn) end(step, cancelledError());
      break;
    case "time-up":
      if (!recovery) break;
      // The person may have signed in somewhere else since the last probe.
      if (
        signIn &&
        !recovery.task &&
        !recovery.lastLook &&
        probeIfSafe(step, signIn)
      ) {
        state.recovery = { deadline: now + LAST_LOOK, lastLook: true };
      } else end(step, timeoutError(step));
      break;
    case "task-ended":
      if (recovery?.task === "renew" && !event.error) verify(step);
      else if (recovery?.task) end(step, event.error);
  }
}
