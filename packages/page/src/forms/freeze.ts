import { pointToBanner } from "./banner.ts";
import { takeFocus } from "./focus.ts";
import type { Submission } from "./submissions.ts";
import { shortcutOf, type Trigger } from "./trigger.ts";
import { unshadowed } from "./unshadowed.ts";

/** The value of our `inert` attributes, which tells them from those that the app sets before or during the wait. */
const OURS = "iap-session";
/** A submit button with one of these is no other Save: it skips the form's checks or leads elsewhere, as Cancel does. */
const OTHER_PURPOSE = "[formnovalidate],[formmethod],[formaction]";

/** Keeps the person from changing or repeating a submission, until `thawed` aborts. */
export type Freeze = (
  submission: Submission,
  trigger: Trigger,
  thawed: AbortSignal,
) => void;

interface Hold {
  parts: Element[];
  /** The buttons through which the form was submitted. */
  pressed: (Element | null | undefined)[];
  shortcut: string | undefined;
}

/**
 * Until `signal` aborts, keeps presses on anything frozen from the page's listeners. It calls `onPress` when the person
 * presses a submit button, or repeats the press that submitted a form. Any other click only points to the banner:
 * it may have been on "No, take me back", and a sign-in would send the form.
 */
export function createFreezer(
  onPress: () => void,
  signal: AbortSignal,
): Freeze {
  const holds = new Set<Hold>();
  /** Each frozen element, and the function that gives it back. Two submissions may share an element. */
  const frozen = new Map<Element, () => void>();

  function update(): void {
    const wanted = new Set([...holds].flatMap(({ parts }) => parts));
    for (const [element, thaw] of frozen) {
      if (wanted.has(element)) continue;
      thaw();
      frozen.delete(element);
    }
    for (const element of wanted) {
      if (!frozen.has(element)) frozen.set(element, freezeElement(element));
    }
  }

  function onPointer(event: MouseEvent): void {
    const isClick = event.type === "click";
    // A click that was made with a key has no position, and a `detail` of 0.
    if (!event.isTrusted || (isClick && !event.detail)) return;
    const hits = frozenAt([...frozen.keys()], event);
    if (!hits.length) return;
    // The press would otherwise reach what lies behind, such as a backdrop that closes the form's dialog.
    swallow(event);
    // Ignore the second click of a double click on Save, whose first click froze the form.
    if (!isClick || event.detail !== 1) return;
    if (hits.some((hit) => isOnPressedButton(hit) || isOnSubmitButton(hit)))
      onPress();
    else pointToBanner();
  }

  function isOnPressedButton(hit: Element): boolean {
    return [...holds].some(({ pressed }) =>
      pressed.some((button) => button && unshadowed(button).contains(hit)),
    );
  }

  function onKey(event: KeyboardEvent): void {
    const key = shortcutOf(event);
    if (!key || ![...holds].some(({ shortcut }) => shortcut === key)) return;
    swallow(event);
    if (!event.repeat) onPress();
  }

  const capture = { capture: true, signal };
  for (const type of ["pointerdown", "mousedown", "click"] as const) {
    addEventListener(type, onPointer, capture);
  }
  addEventListener("keydown", onKey, capture);

  return (submission, { button, shortcut }, thawed) => {
    const parts = partsOf(submission, button);
    const hold = { parts, pressed: [submission.submitter, button], shortcut };
    const restoreFocus = takeFocus(hold.parts);
    holds.add(hold);
    update();
    thawed.addEventListener("abort", () => {
      holds.delete(hold);
      update();
      restoreFocus();
    });
  };
}

/**
 * The elements to freeze: the form, its controls and their labels, and the pressed button. Those inside another of
 * them are left out, since `inert` is inherited.
 */
function partsOf({ form }: Submission, button: Element | undefined): Element[] {
  const { elements, getRootNode } = unshadowed(form);
  const parts = new Set<Element>([form, ...elements]);
  // `elements` has the controls that are tied to the form by `form=`, but no image buttons and no labels.
  const root = getRootNode() as ParentNode;
  for (const each of root.querySelectorAll<HTMLInputElement>("input,label")) {
    if (each.form === form) parts.add(each);
  }
  if (button) parts.add(button);

  function isCovered(element: Element): boolean {
    const { parentElement, localName } = unshadowed(element);
    // A modal dialog stays usable inside an inert element.
    if (!parentElement || localName === "dialog") return false;
    return parts.has(parentElement) || isCovered(parentElement);
  }
  return [...parts].filter((part) => !isCovered(part));
}

/** Makes `element` inert, busy and dim, and returns the function that undoes this. */
function freezeElement(element: Element): () => void {
  const own = unshadowed(element);
  function makeInert(): void {
    if (!own.hasAttribute("inert")) own.setAttribute("inert", OURS);
  }
  makeInert();
  // The app may remove the attribute, when it ends an `inert` of its own or renders the form anew, so put it back.
  const observer = new MutationObserver(makeInert);
  observer.observe(element, { attributeFilter: ["inert"] });

  const busy = own.getAttribute("aria-busy");
  own.setAttribute("aria-busy", "true");
  // Dim with an animation, which leaves the app's styles alone, and which no Content-Security-Policy blocks. jsdom
  // lacks `animate`.
  const dimming = own.animate?.(
    { opacity: 0.5 },
    { duration: 150, fill: "forwards" },
  );

  return () => {
    observer.disconnect();
    dimming?.cancel();
    if (own.getAttribute("inert") === OURS) own.removeAttribute("inert");
    // If the app has changed `aria-busy` meanwhile, keep its value.
    if (own.getAttribute("aria-busy") !== "true") return;
    if (busy === null) own.removeAttribute("aria-busy");
    else own.setAttribute("aria-busy", busy);
  };
}

function isOnSubmitButton(hit: Element): boolean {
  const button = unshadowed(hit).closest<HTMLButtonElement>("button,input");
  return (
    !!button?.form &&
    /submit|image/.test(button.type) &&
    !button.matches(OTHER_PURPOSE)
  );
}

function swallow(event: Event): void {
  event.stopImmediatePropagation();
  event.preventDefault();
}

/**
 * What the pointer is on in the `frozen` elements, if anything. Hit-testing skips inert elements, so this tests with and
 * without the attribute, and compares the results. Comparing bounding boxes would wrongly count a click on a menu
 * or a prompt that lies over the form.
 */
function frozenAt(
  frozen: Element[],
  { clientX, clientY }: MouseEvent,
): Element[] {
  const elements = frozen.map(unshadowed).filter((each) => each.isConnected);
  const roots = new Set(elements.map((each) => each.getRootNode() as Document));
  const hitTest = (): (Element | null)[] =>
    [...roots].map((root) => root.elementFromPoint(clientX, clientY));

  const hits = hitTest();
  const values = elements.map((each) => each.getAttribute("inert"));
  for (const each of elements) each.removeAttribute("inert");
  const hitsIfUsable = hitTest();
  for (const [index, each] of elements.entries())
    each.setAttribute("inert", values[index] ?? OURS);
  return hitsIfUsable.filter(
    (hit, index): hit is Element => !!hit && hit !== hits[index],
  );
}
