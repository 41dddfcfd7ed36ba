import type { IapPromptTexts } from "../options.ts";
import { mountBanner } from "./overlay.ts";

export interface PromptActions {
  signIn(): void;
  dismiss(): void;
}

/** Returns the function that shows the banner, or updates it. It is removed when `signal` aborts. */
export function createPrompt(
  option: boolean | IapPromptTexts,
  signal: AbortSignal,
  actions: PromptActions,
): (status: "needs-user" | "signing-in") => void {
  if (!option) return () => {};
  const texts: IapPromptTexts = option === true ? {} : option;
  const messages = {
    "needs-user":
      texts.message ?? "Your session has expired. Sign in to continue.",
    "signing-in":
      texts.signingIn ??
      texts.message ??
      "Finish signing in in the other window.",
  };
  let message: HTMLElement | undefined;

  function mount(): HTMLElement {
    const banner = document.createElement("div");
    const alert = document.createElement("p");
    alert.setAttribute("role", "alert");
    banner.append(
      alert,
      button(texts.signIn ?? "Sign in", actions.signIn),
      button(texts.dismiss ?? "Dismiss", actions.dismiss),
    );
    mountBanner(banner, signal);
    return alert;
  }

  return (status) => {
    message ??= mount();
    message.textContent = messages[status];
  };
}

function button(label: string, onClick: () => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.textContent = label;
  element.addEventListener("click", onClick);
  return element;
}
