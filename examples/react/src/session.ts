import { createIapSession, isIapSessionError } from "@iap-session/core";
import { iapHooks } from "@iap-session/ky";
import { QueryClient } from "@tanstack/react-query";
import ky from "ky";
import { noteWork } from "./work.ts";

export const queryClient = new QueryClient({
  defaultOptions: {
    // The session has already waited, or the user has declined: a retry adds nothing.
    queries: {
      retry: (count, error) => !isIapSessionError(error) && count < 3,
    },
  },
});

// Outside React, so that StrictMode's second mount neither duplicates nor disposes it.
export const session = createIapSession({
  prompt: false,
  onWaitingWrites: (waiting) => noteWork({ waiting }),
  onEvent(event) {
    const isLost =
      event.type === "failed" &&
      event.writes &&
      event.error.code !== "cancelled";
    if (isLost) noteWork({ isLost: true });
    if (event.type !== "recovered") return;
    queryClient.invalidateQueries({
      predicate: ({ state }) => isIapSessionError(state.error),
    });
  },
});

export const api = ky.create({ hooks: iapHooks(session) });
