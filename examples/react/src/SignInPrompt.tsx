import {
  type ReactNode,
  useEffect,
  useState,
  useSyncExternalStore,
} from "react";
import { createPortal } from "react-dom";
import { session } from "./session.ts";
import { getWork, noteWork, watchWork } from "./work.ts";

const messages: Record<string, string> = {
  "needs-user": "You have been signed out.",
  "signing-in": "Continue in the sign-in window.",
  timeout: "You have been signed out.",
  denied: "That account has no access. Sign in with another.",
  "identity-changed":
    "Sign in with the account that you were using, or reload to go on with this one.",
};

function dismiss(): void {
  // After the sign-in, cancel() would give up the writes that are still going out.
  if (session.getState().status !== "active") session.cancel();
  noteWork({ isLost: false });
}

export function SignInPrompt(): ReactNode {
  const { subscribe, getState } = session;
  const { status, error } = useSyncExternalStore(subscribe, getState);
  const { waiting, isLost } = useSyncExternalStore(watchWork, getWork);
  const request = messages[status === "expired" && error ? error.code : status];
  const message = [
    request,
    isLost && "Your latest changes may not have been saved.",
    request &&
      waiting > 0 &&
      "Your changes are waiting, and “Not now” gives them up.",
    status === "active" && waiting > 0 && "Sending your changes.",
  ]
    .filter(Boolean)
    .join(" ");
  return message ? (
    <Banner message={message} asks={!!request} isLost={isLost} />
  ) : null;
}

interface BannerProps {
  message: string;
  /** Whether it asks the user to sign in. */
  asks: boolean;
  isLost: boolean;
}

/** Safe beside the modal dialogs of UI kits: see docs/prompt.md. */
function Banner({ message, asks, isLost }: BannerProps): ReactNode {
  const [host] = useState(() => document.createElement("div"));

  useEffect(() => {
    // Beside <body>, because kits hide or disable everything in it.
    document.documentElement.append(host);
    // Focus traps keep Tab from the banner, but not a shortcut.
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "F8") return;
      event.preventDefault();
      if (event.shiftKey) dismiss();
      else if (asks) session.signIn();
    }
    window.addEventListener("keydown", onKeyDown, true);
    return () => {
      window.removeEventListener("keydown", onKeyDown, true);
      host.remove();
    };
  }, [host, asks]);

  return createPortal(
    <aside
      // These keep a click from closing the dialog, or taking focus out of it.
      data-react-aria-top-layer=""
      onPointerDown={(event) => event.stopPropagation()}
      onMouseDown={(event) => event.preventDefault()}
    >
      <p role="alert">{message}</p>
      {asks && (
        <button type="button" aria-keyshortcuts="F8" onClick={session.signIn}>
          Sign in <kbd aria-hidden>F8</kbd>
        </button>
      )}
      {(asks || isLost) && (
        <button type="button" aria-keyshortcuts="Shift+F8" onClick={dismiss}>
          {asks ? "Not now" : "Close"} <kbd aria-hidden>Shift+F8</kbd>
        </button>
      )}
    </aside>,
    host,
  );
}
