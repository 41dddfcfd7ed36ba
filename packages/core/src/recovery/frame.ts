import type { SignIn } from "./state.ts";
import { probe, type Step } from "./step.ts";
import { frameMayRunScripts } from "./target.ts";

/** How long the prompt waits at most, while the hidden frame is getting on. */
const PATIENCE = 5000;
/** How long a page on our own origin gets to move on by script: it may be renewing a token first. */
const OWN_PAGE_GRACE = 1500;
const SHORTEST_GRACE = 200;

export function onFrameAllowed({ now }: Step, signIn: SignIn): void {
  signIn.frame = { began: now };
  signIn.askAt = now + PATIENCE;
}

/** The prompt waits for the probe, and then for as long as the page may still go on to sign in. */
export function onFrameLoaded(
  step: Step,
  signIn: SignIn,
  ownOrigin: boolean,
): void {
  const { now } = step;
  const { began = now, roundTrip = (now - began) / 2 } = signIn.frame ?? {};
  const latest = began + PATIENCE;
  // Another origin's page is most likely the browser's notice that it refuses to be framed.
  // If it does move on, the callback and IAP's last page take a round trip each.
  const grace = ownOrigin
    ? OWN_PAGE_GRACE
    : Math.max(SHORTEST_GRACE, 2 * roundTrip);
  const stalledAt = frameMayRunScripts(step)
    ? Math.min(now + grace, latest)
    : now;
  signIn.frame = { began, roundTrip, stalledAt };
  signIn.askAt &&= latest;
  probe(step);
}

/** A probe has found no session while the frame is at work. */
export function onFrameProbed({ now }: Step, signIn: SignIn): void {
  const { frame } = signIn;
  if (frame?.began === undefined) return;
  // The first probe set out with the frame.
  signIn.frame = { roundTrip: now - frame.began, ...frame };
  signIn.askAt &&= frame.stalledAt ?? signIn.askAt;
}
