import type {
  IapExchange,
  IapSession,
  IapSessionError,
} from "@iap-session/core";
import { check } from "./check.ts";
import { isInLeavingListener, onLeaving } from "./leaving.ts";
import { createFormQueue, type FormQueue } from "./queue.ts";
import { createCarrier, takeSnapshot, targetOf } from "./snapshot.ts";
import { interceptSubmissions, type Submission } from "./submissions.ts";
import { watchTriggers } from "./trigger.ts";
import { watchTyping } from "./typing.ts";
import { unshadowed } from "./unshadowed.ts";

/**
 * Checks the session before each plain POST to its origin, until `signal` aborts. On a live session
 * the browser's own submission goes ahead. Otherwise the form is frozen, and a snapshot of it waits.
 */
export function holdForms(
  session: IapSession,
  signal: AbortSignal,
  cancelLabel?: string,
): void {
  const readTrigger = watchTriggers(signal);
  const typing = watchTyping(signal);
  const isActive = (): boolean => session.getState().status === "active";
  let queue: FormQueue | undefined;
  let standsAside = false;

  /** Leaves the rest of this task's submissions to the browser. */
  function standAside(): void {
    standsAside = true;
    setTimeout(() => {
      standsAside = false;
    });
  }

  function leadToSignIn(): void {
    // In the other states the session may be live, or may come back without the person, so open no window.
    const { status } = session.getState();
    if (status === "needs-user" || status === "signing-in") session.signIn();
  }

  function track(
    carrier: HTMLFormElement,
    ended: AbortSignal,
  ): IapExchange | undefined {
    return session.track({
      url: carrier.action,
      method: "POST",
      headers: new Headers(),
      signal: ended,
      form: { replacesPage: !targetOf(carrier) },
    });
  }

  /**
   * Checks the session once more after a form's wait, and returns whether to send the form. The wait can end though
   * the session is still expired: a probe may have failed, or `probeUrl` may be public. A script's request would then
   * get IAP's 401, but a form would replace the page with it, and lose what was typed. So only that 401 stops the
   * form here. If nothing can be learned, as in an outage, the form is sent.
   */
  async function checkAgain(
    carrier: HTMLFormElement,
    ended: AbortSignal,
  ): Promise<boolean> {
    const exchange = track(carrier, ended);
    if (!exchange) return true;
    const { live, refusal } = check(exchange);
    if (refusal) {
      await exchange.judge(refusal);
      await exchange.hold();
      if (!check(exchange).refusal) return true;
      console.warn(
        "[iap-session] A form was not sent, because IAP would refuse it. Is probeUrl behind IAP?",
      );
    } else if (!live) await exchange.ensure?.();
    return !refusal;
  }

  /** Calls `listener` once, as soon as the session is not active, unless `ended` has aborted by then. */
  function whenInactive(listener: () => void, ended: AbortSignal): void {
    if (!isActive()) {
      listener();
      return;
    }
    const stop = session.subscribe(() => {
      if (isActive()) return;
      stop();
      listener();
    });
    ended.addEventListener("abort", () => stop());
  }

  function take(submission: Submission): boolean {
    if (standsAside || isInLeavingListener()) return false;
    const { isConnected, ownerDocument } = unshadowed(submission.form);
    // Script may have moved the form into another window's page, where its answer belongs.
    if (!isConnected || ownerDocument !== document) return false;
    const carrier = createCarrier(submission);
    const lifetime = new AbortController();
    const exchange =
      carrier.method === "post" && track(carrier, lifetime.signal);
    if (!exchange || exchange.neverWaits) return false;

    // A session that someone wrote for their tests may have neither `checkUrls` nor `ensure` on its exchanges. Its
    // forms wait for `session.ensure()` alone.
    const held = exchange.checkUrls && exchange.hold();
    // A form must not overtake one that waits. The session must also be active, because `check` only asks who is
    // signed in, and IAP names an account even if it has no access.
    const mayGoNow = !held && (queue?.isEmpty() ?? true) && isActive();
    if (mayGoNow && check(exchange).live) {
      // If script submits twice in one task, the browser sends only the later form. A second synchronous check
      // would block the page long enough for the earlier form to be sent too, so skip it.
      standAside();
      return false;
    }

    const [checkUrl] = exchange.checkUrls?.() ?? [];
    const snapshot = takeSnapshot(submission, carrier);
    const replacesPage = !snapshot.target;
    const mayGo = (held ?? exchange.ensure?.() ?? session.ensure())
      // Writes may have begun to wait during the probe of `ensure`, and replacing the page would abort them.
      .then(() => (checkUrl && replacesPage ? exchange.hold() : undefined))
      .then(() => !checkUrl || checkAgain(carrier, lifetime.signal))
      .catch(
        // `denied` on a session that is still active means only that this account may not read `probeUrl`. The
        // form's own path may be allowed, so send it.
        ({ code }: IapSessionError) => code === "denied" && isActive(),
      );
    const trigger = readTrigger();
    queue ??= createFormQueue(
      leadToSignIn,
      () => {
        queue = undefined;
      },
      cancelLabel,
    );
    queue.add({
      submission,
      trigger,
      snapshot,
      exchange,
      isEdited: typing.hasTypedIn(submission.form),
      hasTypedOutside: typing.hasTypedOutside(submission.form),
      // An autosave may post a form to a frame while the person is still typing in that form. If the check had no
      // clear result, the session is probably live, and freezing the form would lose keystrokes.
      whenToFreeze: (freeze) =>
        replacesPage ? freeze() : whenInactive(freeze, lifetime.signal),
      checkUrl,
      mayGo,
      lifetime,
    });
    return true;
  }

  // Once the page has begun to leave, forms are left to the browser. They could not wait then. And in the bare page, a
  // form that is submitted just after a link was clicked cancels that navigation, which it can do only if it goes at once.
  onLeaving(standAside, signal);
  interceptSubmissions(take, signal);
}
