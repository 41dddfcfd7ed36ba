import { cancelledError } from "../error.ts";
import type { AccountPin } from "./account-pin.ts";
import type { Page, Report } from "./page.ts";
import { needsCheck } from "./plan.ts";
import { createRenewal } from "./renewal.ts";
import { createRunner, type RunnerParts } from "./runner.ts";
import { createSnapshots, type Snapshots } from "./snapshots.ts";
import type { MachineEvent } from "./state.ts";
import type { Bearer } from "./token.ts";
import { createWaitingRoom, type Ticket } from "./waiting.ts";

/** The recovery as requests meet it: it lets them pass, or holds them until it ends. */
export interface Gate extends Omit<Snapshots, "publish"> {
  /** Call when the app makes the request. */
  takeTicket(request: Omit<Ticket, "order">): Ticket;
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
  dispose(): void;
}

interface GateParts
  extends Omit<RunnerParts, "page" | "tasks" | "onEnd" | "onSettled"> {
  bearer: Bearer | undefined;
  pin: AccountPin | undefined;
  createPage: ((report: Report) => Page) | undefined;
  disposed: AbortSignal;
}

export function createGate(parts: GateParts): Gate {
  const { config, bearer, pin, disposed } = parts;
  const room = createWaitingRoom(config.maxWaiting);
  const { getState, subscribe, publish } = createSnapshots(() => state());
  const page = parts.createPage?.((event) => dispatch(event));
  const { state, surroundings, dispatch } = createRunner({
    ...parts,
    page,
    tasks: {
      renew: createRenewal(parts),
      verify: () => pin?.verify(),
    },
    onEnd(error) {
      if (error) {
        page?.gestures.forget();
        room.rejectAll(error);
        return;
      }
      const ended = state().generation;
      room.release(() => !hasMovedOn(ended));
    },
    onSettled: publish,
  });
  let tickets = 0;

  function hasMovedOn(generation: number): boolean {
    return generation !== state().generation || !!state().recovery;
  }

  /** Joins first, because a recovery can fail before `dispatch` returns. */
  function wait(ticket: Ticket, event?: MachineEvent): Promise<void> {
    const released = room.join(ticket);
    if (event && !ticket.signal?.aborted) dispatch(event);
    return released;
  }

  const isBusy = (): boolean => !!state().recovery || !room.isEmpty();

  return {
    getState,
    subscribe,
    takeTicket({ signal, write, autoOpen }) {
      const intent =
        autoOpen && !disposed.aborted && page?.gestures.intentOf(write);
      if (intent && (state().signIn || state().declined)) {
        dispatch({ type: "user-request", certain: intent === "certain" });
      }
      return { order: ++tickets, signal, write, autoOpen };
    },
    generation: () => state().generation,
    hasMovedOn,

    hold(ticket) {
      if (disposed.aborted) return undefined;
      if (isBusy()) return wait(ticket);
      const unchecked =
        bearer?.isDue() ||
        pin?.isBroken() ||
        ((state().declined || state().signIn) &&
          needsCheck(state(), surroundings()));
      return unchecked ? wait(ticket, { type: "check-needed" }) : undefined;
    },

    recover(ticket, generation) {
      if (disposed.aborted) return Promise.reject(cancelledError());
      if (!hasMovedOn(generation))
        return wait(ticket, { type: "refused", autoOpen: ticket.autoOpen });
      // A late failure shares the fate of the recovery that it missed.
      const { error } = state();
      if (error) return Promise.reject(error);
      return isBusy() ? wait(ticket) : Promise.resolve();
    },

    noteAnswer(generation) {
      if (hasMovedOn(generation)) return;
      pin?.noteAnswer();
      if (state().error) dispatch({ type: "app-answered" });
    },

    signIn() {
      if (!disposed.aborted) dispatch({ type: "sign-in" });
    },
    cancel: () => dispatch({ type: "cancel" }),
    dispose() {
      dispatch({ type: "cancel" });
      page?.popup.close();
    },
  };
}
