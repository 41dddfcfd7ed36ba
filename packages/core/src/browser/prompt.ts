import type { IapPromptTexts } from "../options.ts";
import type { PromptKind } from "../recovery/plan.ts";
import { mountBanner } from "./overlay.ts";

export interface PromptActions {
  signIn(): void;
  dismiss(): void;
}

/** Returns the function that shows or changes the banner, or with `undefined` removes it. */
export function createPrompt(
  option: boolean | IapPromptTexts,
  actions: PromptActions,
): (kind: PromptKind | undefined) => void {
  if (!option) return () => {};
  const texts: IapPromptTexts = option === true ? {} : option;
  const messages = {
    expired: texts.message ?? "Your session has expired. Sign in to continue.",
    "signing-in":
      texts.signingIn ??
      texts.message ??
      "Finish signing in in the other window.",
  };
  let shown: { message: HTMLElement; lifetime: AbortController } | undefined;

  function mount(): NonNullable<typeof shown> {
    const lifetime = new AbortController();
    const banner = document.createElement("div");
    const alert = document.createElement("p");
    alert.setAttribute("role", "alert");
    banner.append(
      alert,
      button(texts.signIn ?? "Sign in", actions.signIn),
      button(texts.dismiss ?? "Dismiss", actions.dismiss),
    );
    mountBanner(banner, lifetime.signal);
    return { message: alert, lifetime };
  }

  return (kind) => {
    if (!kind) {
      shown?.lifetime.abort();
      shown = undefined;
      return;
    }
    shown ??= mount();
    // Setting the same text again would have a screen reader repeat it.
    if (shown.message.textContent !== messages[kind]) {
      shown.message.textContent = messages[kind];
    }
  };
}

function button(label: string, onClick: () => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.textContent = label;
  element.addEventListener("click", onClick);
  return element;
}
