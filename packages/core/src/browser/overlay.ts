import { routeInput } from "./overlay-input.ts";
import { outermost } from "./reach.ts";
import { fitToScreen } from "./visual-viewport.ts";

export const BANNER_TAG = "iap-session-prompt";

/** Polled, because no observer sees a dialog open inside someone else's shadow root. */
const PLACEMENT_INTERVAL = 100;

/** Where the outermost window keeps the one stack for all frames, and for all copies and versions of this package. */
const STACK = Symbol.for("iap-session.prompts");

/** The first of the page's banners, whichever copy of this package shows it. */
export function findBanner(): HTMLElement | undefined {
  const outer: Window & { [STACK]?: HTMLElement } = outermost();
  return outer[STACK]?.children[0] as HTMLElement | undefined;
}

/** Styles set from a script need neither a constructed sheet nor 'unsafe-inline' in the page's policy. */
export function createStyled<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
): HTMLElementTagNameMap[Tag] {
  const element = outermost().document.createElement(tag);
  element.style.cssText = style;
  return element;
}

/**
 * Shows `banner` above the page, modal dialogs included, and returns the function that removes it. It never takes focus.
 * It goes into the outermost window, because the session's own frame may be hidden, or taller than the screen.
 * A frame under another origin cannot reach that, and shows the banner in itself.
 * Each banner looks after the stack and its own input, because the frame of any other may go away.
 */
export function mountBanner(banner: HTMLElement): () => void {
  const outer: Window & { [STACK]?: HTMLElement } = outermost();
  outer[STACK] ??= createStack();
  const stack = outer[STACK];
  const { host } = stack.parentNode as ShadowRoot;
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const listenIn = routeInput(host, stack, banner, signal);
  let cameFrom: HTMLElement | null = null;

  const fit = (): void => fitToScreen(stack);

  function place(covered?: Event): void {
    const page = innermost(outer.document, "fullscreenElement");
    // All but the top modal <dialog> or full-screen element is inert, even in the top layer, so the stack moves into it.
    // Otherwise it stays beside <body>: UI kits hide or disable everything in there but their dialog.
    const element =
      topModal(page) ?? page.fullscreenElement ?? page.documentElement;
    const parent = element.shadowRoot ?? element;
    stack.style.colorScheme = getComputedStyle(
      page.body ?? element,
    ).colorScheme;
    const moved = host.parentNode !== parent;
    if (moved) parent.append(host);
    if (moved || covered) {
      // What entered the top layer last is on top, so the stack enters it anew.
      stack.togglePopover?.(false);
      stack.togglePopover?.(true);
    }
    // A full-screen video, canvas or other origin's frame shows no children, so the banner needs the full screen to end.
    if (page.fullscreenElement && !stack.offsetHeight)
      page.exitFullscreen().catch(() => {});

    fit();
    for (const type of ["scroll", "resize"])
      page.defaultView?.visualViewport?.addEventListener(type, fit, { signal });
    for (const each of [document, page, innermost(page, "activeElement")])
      listenIn(each.defaultView);
    for (const type of ["toggle", "fullscreenchange"]) {
      page.addEventListener(type, place, { capture: true, signal });
    }
  }

  function remove(): void {
    clearInterval(timer);
    lifetime.abort();
    // Someone who tabbed here gets their place back.
    if ((banner.getRootNode() as ShadowRoot).activeElement) cameFrom?.focus();
    banner.remove();
    if (!stack.firstChild) host.remove();
  }

  banner.addEventListener(
    "focus",
    ({ relatedTarget }) => {
      if (!banner.contains(relatedTarget as Node | null)) {
        cameFrom = (relatedTarget as HTMLElement | null) ?? cameFrom;
      }
    },
    true,
  );
  if (outer !== window) {
    addEventListener("pagehide", ({ persisted }) => persisted || remove(), {
      signal,
    });
  }
  stack.append(banner);
  const timer = setInterval(place, PLACEMENT_INTERVAL);
  place();
  return remove;
}

function createStack(): HTMLElement {
  const host = outermost().document.createElement(BANNER_TAG);
  // `!important`, so that the page's own rules cannot hide it.
  host.style.cssText = "display:contents!important";
  // React Aria's focus trap would otherwise take focus back.
  host.setAttribute("data-react-aria-top-layer", "");
  const stack = createStyled(
    "div",
    "all:initial;position:fixed;z-index:2147483647;inset:var(--iap-prompt-inset,auto 12px 16px);margin:auto;width:fit-content;display:grid;gap:8px",
  );
  stack.popover = "manual";
  host.attachShadow({ mode: "open" }).append(stack);
  return stack;
}

/** Follows the focus, or the full screen, down through frames of this origin. */
function innermost(
  page: Document,
  by: "activeElement" | "fullscreenElement",
): Document {
  const inner = (page[by] as HTMLIFrameElement | null)?.contentDocument;
  return inner?.documentElement ? innermost(inner, by) : page;
}

function topModal(page: Document): Element | undefined {
  const last = (selector: string) => [...page.querySelectorAll(selector)].pop();
  try {
    // The page's corner shows the backdrop of the top dialog, which hit-testing reports as the dialog.
    let hit = page.elementFromPoint(0, 0);
    while (hit?.shadowRoot) {
      const inner = hit.shadowRoot.elementFromPoint(0, 0);
      if (inner === hit) break;
      hit = inner;
    }
    return hit?.closest(":modal") ?? last(":modal");
  } catch {
    // Browsers before Chrome 105, Firefox 103 and Safari 15.6 do not know `:modal`, and jsdom has no hit-testing.
    return last("dialog[open]");
  }
}
