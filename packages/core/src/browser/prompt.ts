import {
  type IapPromptTexts,
  type PromptKind,
  wordsFor,
} from "../prompt-texts.ts";
import { mountBanner } from "./overlay.ts";

export interface PromptActions {
  signIn(): void;
  dismiss(): void;
}

/**
 * Returns the function that shows or changes the banner, or with `undefined` removes it.
 * Calling it again with the same arguments does nothing.
 */
export function createPrompt(
  option: boolean | IapPromptTexts,
  actions: PromptActions,
): (kind: PromptKind | undefined, link?: string) => void {
  if (!option) return () => {};
  const texts: IapPromptTexts = option === true ? {} : option;
  let shown: ReturnType<typeof mount> | undefined;

  function mount() {
    const lifetime = new AbortController();
    const banner = document.createElement("div");
    const message = document.createElement("p");
    message.setAttribute("role", "alert");
    const signIn = button("", actions.signIn);
    const anchor = document.createElement("a");
    anchor.target = "_blank";
    anchor.textContent = texts.link ?? "Open in a new tab";
    banner.append(message, signIn);
    if (texts.dismiss !== false) {
      banner.append(button(texts.dismiss ?? "Dismiss", actions.dismiss));
    }
    mountBanner(banner, lifetime.signal);
    return { message, signIn, anchor, lifetime };
  }

  return (kind, link) => {
    if (!kind) {
      shown?.lifetime.abort();
      shown = undefined;
      return;
    }
    shown ??= mount();
    const [message, action] = wordsFor(kind, texts);
    setText(shown.message, message);
    setText(shown.signIn, action);
    const { anchor } = shown;
    if (!link || (kind !== "blocked" && kind !== "embedded")) anchor.remove();
    else if (!anchor.parentNode || anchor.getAttribute("href") !== link) {
      anchor.href = link;
      shown.signIn.after(anchor);
    }
  };
}

/** Setting the same text again would have a screen reader repeat it. */
function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

function button(label: string, onClick: () => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.textContent = label;
  element.addEventListener("click", onClick);
  return element;
}
