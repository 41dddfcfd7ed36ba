import { routeInput } from "./overlay-input.ts";

/** Polled, because no observer sees a dialog open inside someone else's shadow root. */
const PLACEMENT_INTERVAL = 100;

/** One overlay for all sessions, so that their banners stack. */
let overlay: ReturnType<typeof createOverlay> | undefined;

/** Styles set from a script need neither a constructed sheet nor 'unsafe-inline' in the page's policy. */
export function createStyled<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}

/** Shows `banner` above the page, modal dialogs included, and returns the function that removes it. It never takes focus. */
export function mountBanner(banner: HTMLElement): () => void {
  overlay ??= createOverlay();
  const { stack, remove } = overlay;
  let cameFrom: HTMLElement | null = null;

  banner.addEventListener(
    "focus",
    ({ relatedTarget }) => {
      if (!banner.contains(relatedTarget as Node | null)) {
        cameFrom = (relatedTarget as HTMLElement | null) ?? cameFrom;
      }
    },
    true,
  );
  stack.append(banner);

  return () => {
    // Someone who tabbed here gets their place back.
    if ((banner.getRootNode() as ShadowRoot).activeElement) cameFrom?.focus();
    banner.remove();
    if (stack.firstChild) return;
    remove();
    overlay = undefined;
  };
}

function createOverlay() {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const host = document.createElement("iap-session-prompt");
  // Important, so that the page's own rules cannot hide it.
  host.style.cssText = "display:contents!important";
  // React Aria's focus trap would otherwise take focus back.
  host.setAttribute("data-react-aria-top-layer", "");
  const stack = createStyled(
    "div",
    "all:initial;position:fixed;z-index:2147483647;inset:auto 12px 16px;margin:auto;width:fit-content;display:grid;gap:8px",
  );
  stack.popover = "manual";
  host.attachShadow({ mode: "open" }).append(stack);

  function place(toggled?: Event): void {
    // All but the top modal <dialog> is inert, even in the top layer, so the overlay moves into it.
    // Otherwise it stays beside <body>: UI kits hide or disable everything in there but their dialog.
    const parent = topModal() ?? document.documentElement;
    stack.style.colorScheme = getComputedStyle(
      document.body ?? parent,
    ).colorScheme;
    if (host.parentNode !== parent) parent.append(host);
    else if (!toggled) return;
    // What entered the top layer last is on top, so the overlay enters it anew.
    stack.togglePopover?.(false);
    stack.togglePopover?.(true);
  }

  place();
  const timer = setInterval(place, PLACEMENT_INTERVAL);
  window.addEventListener("toggle", place, { capture: true, signal });
  routeInput(host, stack, signal);
  return {
    stack,
    remove(): void {
      clearInterval(timer);
      lifetime.abort();
      host.remove();
    },
  };
}

function topModal(): Element | undefined {
  const last = (selector: string) =>
    [...document.querySelectorAll(selector)].pop();
  try {
    // The page's corner shows the backdrop of the top dialog, which hit-testing reports as the dialog.
    let hit = document.elementFromPoint(0, 0);
    while (hit?.shadowRoot) {
      const inner = hit.shadowRoot.elementFromPoint(0, 0);
      if (inner === hit) break;
      hit = inner;
    }
    return hit?.closest(":modal") ?? last(":modal");
  } catch {
    // Older browsers do not know `:modal`, and jsdom has no hit-testing.
    return last("dialog[open]");
  }
}
