"use client";

import { useSyncExternalStore } from "react";
import { session } from "../session";

export function SessionStatus() {
  const { subscribe, getState } = session;
  const { status } = useSyncExternalStore(subscribe, getState, getState);
  return <output>Session: {status}</output>;
}
