import { CONTEXT_NAME } from "./copy.ts";

/** Loads `url` in a hidden frame until `signal` aborts. A load proves nothing: it is a reason to probe. */
export function loadHiddenFrame(
  url: string,
  scripts: boolean,
  signal: AbortSignal,
  onLoad: (ownOrigin: boolean) => void,
): void {
  const frame = document.createElement("iframe");
  frame.style.setProperty("display", "none", "important");
  // Without allow-top-navigation, a frame-busting sign-in page cannot take the app away.
  frame.setAttribute(
    "sandbox",
    `allow-same-origin allow-forms${scripts ? " allow-scripts" : ""}`,
  );
  frame.name = `${CONTEXT_NAME}frame`;
  frame.src = url;
  frame.addEventListener("load", () => onLoad(!!frame.contentDocument), {
    signal,
  });
  signal.addEventListener("abort", () => frame.remove());
  document.documentElement.append(frame);
}
