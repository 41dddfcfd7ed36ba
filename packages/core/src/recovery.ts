import type { Config } from "./config.ts";
import { callSafely } from "./diagnostics.ts";
import { cancelledError, IapSessionError, isIapSessionError } from "./error.ts";
import type { Flow, Trigger } from "./flow.ts";
import type { IdentityPin } from "./identity.ts";
import {
  type IapSessionState,
  initialMachine,
  isRecovering,
  type MachineEvent,
  transition,
} from "./machine.ts";
import { createWaitingRoom, type Ticket } from "./waiting.ts";

/** Runs the state machine: one recovery at a time, its time limit, and who waits for it. */
export interface Recovery {
  getState(): IapSessionState;
  subscribe(listener: (state: IapSessionState) => void): () => void;
  generation(): number;
  /** Whether a recovery has begun or ended since `generation` was noted. */
  hasMovedOn(generation: number): boolean;
  /** Before a send: a promise to wait for, or `undefined` to go now. */
  hold(ticket: Ticket): Promise<void> | undefined;
  /** After an expiry seen in `generation`: resolves when the session is back. */
  recover(ticket: Ticket, generation: number): Promise<void>;
  /** The app answered something sent in `generation`. */
  noteAnswer(generation: number): void;
  signIn(): void;
  cancel(): void;
}

export function createRecovery(
  config: Config,
  flow: Flow,
  pin: IdentityPin | undefined,
  disposed: AbortSignal,
): Recovery {
  const room = createWaitingRoom(config.maxWaiting);
  const listeners = new Set<{ listener: (state: IapSessionState) => void }>();
  let machine = initialMachine;
  let published = machine.state;
  let starting = false;
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function dispatch(event: MachineEvent): void {
    machine = transition(machine, event);
  }

  /** Always a step's last act, because a listener may call back into the session. */
  function publish(): void {
    const { state } = machine;
    if (starting || state === published) return;
    published = state;
    for (const entry of [...listeners]) {
      // An earlier listener may have unsubscribed this one, or already told it of a newer state.
      if (listeners.has(entry) && published === state) {
        callSafely(() => entry.listener(state));
      }
    }
  }

  function start(trigger: Trigger): void {
    if (isRecovering(machine)) return;
    dispatch({ type: "start" });
    controller = new AbortController();
    // Listeners hear only the status that the flow settles on, not a flash of `refreshing`.
    starting = true;
    run(trigger, controller);
    starting = false;
    publish();
  }

  async function run(trigger: Trigger, own: AbortController): Promise<void> {
    const isCurrent = (): boolean => controller === own;
    const endOwn = (error?: IapSessionError): void => {
      if (isCurrent()) end(error);
    };
    const restartTimeout = (): void => {
      if (!isCurrent()) return;
      clearTimeout(timer);
      timer = setTimeout(() => end(timeoutError()), config.timeout);
    };

    restartTimeout();
    try {
      await flow.run({
        trigger,
        signal: own.signal,
        restartTimeout,
        fail: endOwn,
        report(status) {
          if (isCurrent()) dispatch({ type: "progress", status });
          publish();
        },
      });
      if (pin && isCurrent()) await pin.verify();
      endOwn();
    } catch (cause) {
      endOwn(isIapSessionError(cause) ? cause : refreshError(cause));
    }
  }

  function end(error?: IapSessionError): void {
    const ended = controller;
    controller = undefined;
    clearTimeout(timer);
    dispatch({ type: "end", error });
    if (error) {
      room.rejectAll(error);
      ended?.abort(error);
    } else {
      const recovered = machine;
      room.release(() => machine === recovered);
    }
    publish();
  }

  function timeoutError(): IapSessionError {
    return new IapSessionError(
      "timeout",
      `The IAP session was not back within ${config.timeout} ms. Try again, or raise timeout. ${flow.diagnose?.() ?? ""}`.trim(),
    );
  }

  function refreshError(cause: unknown): IapSessionError {
    return new IapSessionError(
      "refresh-failed",
      `The ${config.token ? "token" : "refresh"} function failed. See this error's cause.`,
      { cause },
    );
  }

  /** Joins first, because a flow can fail before `start` returns. */
  function wait(ticket: Ticket, trigger?: Trigger): Promise<void> {
    const released = room.join(ticket);
    if (trigger && !ticket.signal?.aborted) start(trigger);
    return released;
  }

  function hasMovedOn(generation: number): boolean {
    return generation !== machine.generation || isRecovering(machine);
  }

  return {
    getState: () => machine.state,
    subscribe(listener) {
      if (typeof listener !== "function") {
        throw new TypeError("subscribe: `listener` must be a function.");
      }
      const entry = { listener };
      listeners.add(entry);
      return () => {
        listeners.delete(entry);
      };
    },
    generation: () => machine.generation,
    hasMovedOn,

    hold(ticket) {
      flow.noteRequest?.();
      if (disposed.aborted) return undefined;
      if (isRecovering(machine) || !room.isEmpty()) return wait(ticket);
      if (flow.isDue?.() || pin?.isBroken()) return wait(ticket, "precaution");
      return undefined;
    },

    recover(ticket, generation) {
      if (disposed.aborted) return Promise.reject(cancelledError());
      if (!hasMovedOn(generation)) return wait(ticket, "expiry");
      // A late failure shares the fate of the recovery that it missed.
      const { error } = machine.state;
      if (error) return Promise.reject(error);
      return isRecovering(machine) || !room.isEmpty()
        ? wait(ticket)
        : Promise.resolve();
    },

    noteAnswer(generation) {
      if (hasMovedOn(generation)) return;
      pin?.noteAnswer();
      dispatch({ type: "app-answered" });
      publish();
    },

    signIn() {
      if (disposed.aborted) return;
      if (isRecovering(machine)) flow.signIn?.();
      else start("user");
    },

    cancel() {
      if (isRecovering(machine)) end(cancelledError());
    },
  };
}
