import type { IapExchange } from "@iap-session/core";
import { offerCancel } from "./banner.ts";
import { deliver, deliverUnseen, mayFrame } from "./delivery.ts";
import { createFreezer } from "./freeze.ts";
import { createLeaveGuard } from "./leave-guard.ts";
import { areAlike, type Snapshot } from "./snapshot.ts";
import type { Submission } from "./submissions.ts";
import type { Trigger } from "./trigger.ts";

export interface WaitingForm {
  submission: Submission;
  trigger: Trigger;
  snapshot: Snapshot;
  exchange: IapExchange;
  /** Whether the person had typed in this form before submitting it. */
  isEdited: boolean;
  /** Whether the person had by then typed elsewhere on the page. */
  hasTypedOutside: boolean;
  /** Calls `freeze` when it is time to freeze the form, which is usually at once. */
  whenToFreeze(freeze: () => void): void;
  /** A URL on the action's origin that is harmless to load. */
  checkUrl: string | undefined;
  /** Settles when the wait for the session is over, with whether the form may be sent. */
  mayGo: Promise<boolean>;
  /** Aborting it thaws the form, and ends its wait in the session. */
  lifetime: AbortController;
}

export interface FormQueue {
  isEmpty(): boolean;
  /** Freezes the form, and sends it once, in its turn, if `mayGo` says so. */
  add(form: WaitingForm): void;
}

/**
 * Holds the forms of one wait. When the last has been sent or given up, it removes its listeners and calls `onEnd`.
 * It calls `onPress` when the person submits a frozen form again. `cancelLabel` is the option `cancelFormLabel`.
 */
export function createFormQueue(
  onPress: () => void,
  onEnd: () => void,
  cancelLabel?: string,
): FormQueue {
  const ended = new AbortController();
  const { signal } = ended;
  const unsent = new Set<WaitingForm>();
  const ready = new Set<WaitingForm>();
  const freeze = createFreezer(onPress, signal);
  const guard = createLeaveGuard(() => unsent.size > 0, signal);
  let isSending = false;
  let areFramesAllowed: boolean | undefined;

  function end(): void {
    unsent.clear();
    ended.abort();
  }
  signal.addEventListener("abort", onEnd);
  // A page that comes back from the back/forward cache must not be frozen, nor submit by itself.
  addEventListener("pagehide", end, { capture: true, signal });
  offerCancel(cancelLabel, end, signal);

  /**
   * Either finds out whether hidden frames are allowed, or sends `form`. Both take time, in which the queue may
   * change, so the caller chooses the next form anew after each call.
   */
  async function advance(form: WaitingForm): Promise<void> {
    const { snapshot, exchange, checkUrl } = form;
    const { target, frame } = snapshot;
    const wouldBeCutOff =
      target !== "_blank" &&
      [...unsent].some(
        (other) => other !== form && other.snapshot.target === target,
      );
    // The answer for a frame that has been removed would open in a new window.
    const isUnseen = wouldBeCutOff || frame?.isConnected === false;
    if (isUnseen && areFramesAllowed === undefined) {
      areFramesAllowed = !checkUrl || (await mayFrame(checkUrl));
      return;
    }

    unsent.delete(form);
    // The person goes on with a form whose answer is for another window or frame, so give it back now. One whose
    // answer is for this page stays frozen until the queue ends, since the page is about to go.
    if (target) form.lifetime.abort();
    else if (!isUnseen) guard.expectNavigation(form.hasTypedOutside);
    const next = nextForm()?.snapshot;
    await (isUnseen
      ? deliverUnseen(snapshot, next, exchange, !!areFramesAllowed)
      : deliver(snapshot, next));
  }

  /** Forms that replace the page go last. */
  function nextForm(): WaitingForm | undefined {
    const forms = [...unsent];
    return forms.find(({ snapshot }) => snapshot.target) ?? forms[0];
  }

  async function sendNext(): Promise<void> {
    if (isSending) return;
    const next = nextForm();
    if (!next) return end();
    if (![...unsent].every((form) => ready.has(form))) return;
    isSending = true;
    try {
      await advance(next);
    } catch (error) {
      // Drop the remaining forms. If the last one replaced the page, it would look as if every form had been
      // saved.
      unsent.clear();
      console.warn(
        "[iap-session] A form that had waited met an error, so those behind it were not sent.",
        error,
      );
    }
    isSending = false;
    sendNext();
  }

  return {
    isEmpty: () => !unsent.size,
    async add(form) {
      const { submission, trigger, snapshot, lifetime } = form;
      const previous = [...unsent]
        .filter((other) => other.submission.form === submission.form)
        .at(-1);
      if (previous && isSecondSave(previous, form)) {
        // Treat the second Save like a press on one of the form's own buttons, which are frozen.
        lifetime.abort();
        return onPress();
      }

      signal.addEventListener("abort", () => lifetime.abort());
      form.whenToFreeze(() => freeze(submission, trigger, lifetime.signal));
      guard.noteSubmission(!snapshot.target);
      // Of two identical submissions the later one is kept, so that a switch set to on, off and on again still
      // ends as on.
      for (const older of unsent) {
        if (!areAlike(older.snapshot, snapshot)) continue;
        unsent.delete(older);
        lifetime.signal.addEventListener("abort", () => older.lifetime.abort());
      }
      unsent.add(form);

      if (await form.mayGo) ready.add(form);
      else {
        unsent.delete(form);
        lifetime.abort();
      }
      sendNext();
    },
  };
}

/**
 * Whether the person has submitted an edited form a second time, by a button or shortcut outside the form, as with a
 * toolbar's "Save" and then "Save and close". That button was not frozen, because only its script ties it to the form.
 * A form that nobody typed in, or whose visible values have changed, is taken for one that script fills for each
 * row of a list, so each of its submissions is sent.
 */
function isSecondSave(first: WaitingForm, second: WaitingForm): boolean {
  const { button, shortcut } = second.trigger;
  const { target, shown } = second.snapshot;
  const isNewPress = shortcut || (button && button !== first.trigger.button);
  const bothReplacePage = !target && !first.snapshot.target;
  return (
    !!isNewPress &&
    bothReplacePage &&
    first.isEdited &&
    shown === first.snapshot.shown
  );
}
