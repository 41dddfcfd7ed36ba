import { type ReactNode, useSyncExternalStore } from "react";
import { session } from "./session.ts";

export function SignInPrompt(): ReactNode {
  const { status } = useSyncExternalStore(session.subscribe, session.getState);
  if (status !== "needs-user" && status !== "signing-in") return null;

  return (
    <aside>
      <p role="alert">
        {status === "needs-user"
          ? "You have been signed out. Your changes are waiting."
          : "Finish signing in in the other window."}
      </p>
      <button type="button" onClick={session.signIn}>
        Sign in
      </button>
      <button type="button" onClick={session.cancel}>
        Not now
      </button>
    </aside>
  );
}
