import type { IapSessionError } from "./error.ts";

export type RecoveryStatus = "refreshing" | "needs-user" | "signing-in";

/**
 * A snapshot of the session. It stays the same object until something changes.
 *
 * - `active`: requests flow.
 * - `refreshing`: recovering without the user.
 * - `needs-user`: a click is needed, which should call `signIn()`.
 * - `signing-in`: the sign-in window is open.
 * - `expired`: the last recovery failed, and `error` says why. A later request can start another.
 */
export type IapSessionState =
  | { readonly status: "active" | RecoveryStatus; readonly error?: undefined }
  | { readonly status: "expired"; readonly error: IapSessionError };

export interface Machine {
  readonly state: IapSessionState;
  /** How many recoveries have ended. A failure from before the last one is old news. */
  readonly generation: number;
}

export type MachineEvent =
  | { type: "start" }
  | { type: "progress"; status: RecoveryStatus }
  | { type: "end"; error?: IapSessionError | undefined }
  | { type: "app-answered" };

export const initialMachine: Machine = {
  state: { status: "active" },
  generation: 0,
};

export function isRecovering({ state }: Machine): boolean {
  return state.status !== "active" && state.status !== "expired";
}

/** Returns the same machine for an event that means nothing in its state. */
export function transition(machine: Machine, event: MachineEvent): Machine {
  const { state, generation } = machine;
  const recovering = isRecovering(machine);
  switch (event.type) {
    case "start":
      return recovering
        ? machine
        : { state: { status: "refreshing" }, generation };
    case "progress":
      return recovering && state.status !== event.status
        ? { state: { status: event.status }, generation }
        : machine;
    case "end":
      if (!recovering) return machine;
      return {
        state: event.error
          ? { status: "expired", error: event.error }
          : { status: "active" },
        generation: generation + 1,
      };
    case "app-answered":
      return state.error
        ? { state: { status: "active" }, generation }
        : machine;
  }
}
