/** Loads `url` in a hidden frame until `signal` aborts. A load proves nothing: it is a reason to probe. */
export function loadHiddenFrame(
  url: string,
  signal: AbortSignal,
  onLoad: () => void,
): void {
  const frame = document.createElement("iframe");
  frame.style.setProperty("display", "none", "important");
  // Without allow-top-navigation, a frame-busting sign-in page cannot take the app away.
  frame.setAttribute("sandbox", "allow-scripts allow-same-origin allow-forms");
  frame.src = url;
  frame.addEventListener("load", onLoad, { signal });
  signal.addEventListener("abort", () => frame.remove());
  document.documentElement.append(frame);
}
