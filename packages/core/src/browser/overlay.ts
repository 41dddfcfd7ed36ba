/** Polled, because no observer sees a dialog open inside someone else's shadow root. */
const PLACEMENT_INTERVAL = 100;

// System colours follow the page's color-scheme and forced-colours mode. The host's rules are
// important so that the page's own rules for `div` or `[popover]` cannot reach it.
const STYLES =
  ":host{all:initial!important;color-scheme:inherit!important}" +
  "section{all:initial;color-scheme:inherit;position:fixed;z-index:2147483647;inset:auto 12px 16px;margin:auto;width:fit-content;display:grid;gap:8px}" +
  "div{display:flex;flex-wrap:wrap;align-items:center;justify-content:end;gap:8px;padding:10px 12px;border:1px solid #8888;border-radius:12px;background:Canvas;color:CanvasText;box-shadow:0 6px 24px #0004;font:15px/1.4 system-ui,sans-serif}" +
  "p{flex:auto;margin:0 6px;overflow-wrap:anywhere}" +
  "button{min-height:44px;padding:0 16px;border:1px solid #8888;border-radius:8px;background:none;color:inherit;font:inherit;cursor:pointer}" +
  "p+button{background:#1a5fd0;color:#fff}";

/** One overlay for all sessions, so that their banners stack. */
let overlay: { stack: HTMLElement; remove(): void } | undefined;

/** Shows `banner` above the page, modal dialogs included, until `signal` aborts. It never takes focus. */
export function mountBanner(banner: HTMLElement, signal: AbortSignal): void {
  overlay ??= createOverlay();
  const { stack, remove } = overlay;
  let cameFrom: HTMLElement | null = null;

  banner.addEventListener("focusin", ({ relatedTarget }) => {
    if (!banner.contains(relatedTarget as Node | null)) {
      cameFrom = (relatedTarget as HTMLElement | null) ?? cameFrom;
    }
  });
  stack.append(banner);

  signal.addEventListener("abort", () => {
    // Someone who tabbed here gets their place back.
    if ((banner.getRootNode() as ShadowRoot).activeElement) cameFrom?.focus();
    banner.remove();
    if (stack.firstChild) return;
    remove();
    overlay = undefined;
  });
}

function createOverlay(): NonNullable<typeof overlay> {
  const host = document.createElement("iap-session-prompt");
  const root = host.attachShadow({ mode: "open" });
  const stack = document.createElement("section");
  // A constructed sheet needs no 'unsafe-inline' in the page's Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(stack);
  stack.popover = "manual";

  for (const type of ["pointerdown", "mousedown", "click"]) {
    stack.addEventListener(type, (event) => {
      // A dialog around the overlay would take this for a click outside its box, and close.
      event.stopPropagation();
      // Leaves the caret in the field that the user was typing in.
      if (type === "mousedown") event.preventDefault();
    });
  }

  // All but the top modal dialog is inert, even in the top layer, so the overlay moves into it.
  function place(): void {
    const parent = topModal() ?? document.body ?? document.documentElement;
    if (host.parentNode === parent) return;
    parent.append(host);
    stack.showPopover?.();
  }

  place();
  const timer = setInterval(place, PLACEMENT_INTERVAL);
  return {
    stack,
    remove() {
      clearInterval(timer);
      host.remove();
    },
  };
}

function topModal(): Element | undefined {
  // The page's corner shows the backdrop of the top dialog, which hit-testing reports as the dialog.
  let hit = document.elementFromPoint(0, 0);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(0, 0);
    if (inner === hit) break;
    hit = inner;
  }
  return (
    hit?.closest(":modal") ?? [...document.querySelectorAll(":modal")].at(-1)
  );
}
