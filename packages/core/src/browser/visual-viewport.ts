/** What the default inset leaves free, left and right together. */
const SIDE_GAPS = 24;

/**
 * Moves a fixed element into the part of the page that is on the screen, at its unzoomed size.
 * Browsers place it in the layout viewport, which is larger than the screen after a pinch zoom, on a phone
 * whose page is too wide for it, and behind an on-screen keyboard.
 */
export function fitToScreen(element: HTMLElement): void {
  const screen = element.ownerDocument.defaultView?.visualViewport;
  if (!screen) return;
  const { style } = element;
  const { scale } = screen;
  // With a CSS `zoom` on the page, the element's pixels are not the viewport's.
  const zoom = element.currentCSSZoom || 1;
  const width = (screen.width * scale) / zoom;
  const height = (screen.height * scale) / zoom;
  style.maxWidth = `${width - SIDE_GAPS}px`;

  const css = getComputedStyle(element);

  /** How far to move along one axis, so that the element keeps its gap to the nearer edge, or stays in the middle. */
  function shift(
    axis: "Left" | "Top",
    insets: [start: string, end: string],
    room: number,
    screenStart: number,
  ): number {
    const start = element[`offset${axis}`];
    const startInset = parseFloat(insets[0]);
    // On a wide right-to-left page, Chromium's offset is negative, and only the computed margin tells the gap.
    const margin = Math.max(
      start - startInset,
      parseFloat(css[`margin${axis}`]),
    );
    // The element's automatic margins are equal on both sides.
    const endGap = margin + parseFloat(insets[1]);
    const gap = Math.min(
      margin + startInset,
      Math.max(room / 2, room - endGap),
    );
    // The offsets are rounded, which must not nudge an element that is in its place.
    return Math.trunc(screenStart / zoom + gap / scale - start);
  }

  const { offsetWidth, offsetHeight } = element;
  const x = shift(
    "Left",
    [css.left, css.right],
    width - offsetWidth,
    screen.offsetLeft,
  );
  const y = shift(
    "Top",
    [css.top, css.bottom],
    height - offsetHeight,
    screen.offsetTop,
  );
  style.transformOrigin = "0 0";
  style.transform = `translate(${x}px,${y}px) scale(${1 / scale})`;
}
