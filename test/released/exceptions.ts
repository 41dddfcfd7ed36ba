const INVARIANTS =
  "the invariants hold in any order of requests, answers, aborts, window events and time";
const NO_GESTURE_LISTENERS =
  "It expects a session in use to have no listener, so a Save after Dismiss could go unnoticed. A session listens for gestures until it is disposed.";

/**
 * Released tests that fail today because the result that they expected was wrong. Any other failure is a break.
 *
 * `test` is the full name, as the run prints it. In each of `commits`, that test must exist and fail.
 */
export const exceptions: {
  commits: string[];
  file: string;
  test: string;
  reason: string;
  /** The code of an unhandled rejection that the test leaves behind, by failing before its last request has settled. */
  leavesRejection?: string;
}[] = [
  {
    commits: ["d6d3e5a"],
    file: "packages/core/test/session.test.ts",
    test: "options > origin: undefined is a TypeError that names it",
    reason:
      "Throwing crashed server rendering of a module that creates a session. On a server, a session without `origin` now does nothing.",
  },
  {
    commits: ["d6d3e5a"],
    file: "packages/core/test/session.test.ts",
    test: "ensure > concurrent calls on a live session share one request",
    reason:
      "One request for a favicon that is public called an expired session live. The calls still share one check, which also asks IAP itself.",
  },
  {
    commits: ["d6d3e5a"],
    file: "packages/core/test/long-running.test.ts",
    test: "while nobody signs in, the pauses between probes double",
    reason:
      "It counts no probe at the timeout, so a write was given up though the person had just signed in. The pauses still double.",
  },
  {
    commits: ["d6d3e5a"],
    file: "packages/core/test/long-running.test.ts",
    test: "1,000 expiries leave no timer, listener, window or growing heap",
    reason: NO_GESTURE_LISTENERS,
  },
  {
    commits: ["d6d3e5a"],
    file: "packages/core/test/properties.test.ts",
    test: INVARIANTS,
    reason: NO_GESTURE_LISTENERS,
  },
  {
    commits: ["d5cccb2"],
    file: "packages/core/test/properties.test.ts",
    test: INVARIANTS,
    reason:
      "It allows a read two sends, so a GET that the app redirects to another origin failed because of our header. Such a read is now sent once more, without it.",
  },
  {
    commits: ["bbd3292"],
    file: "packages/emulator/test/check.test.ts",
    test: "against the emulator > it prints a few plain lines",
    reason:
      "It expects `/` as the advice for probeUrl. A route runs the app's middleware, which can change a form's CSRF token, so the advice is now a static file.",
  },
  {
    commits: ["ab5f9f7"],
    file: "test/browser/sign-out.test.ts",
    test: "the app's own request for CLEAR_LOGIN_COOKIE settles, and opens no window",
    reason:
      "It expects the session to stay `active`, so the next request signed the person back in. That request now counts as `signOut()`. It still settles, and opens no window.",
  },
  ...[
    "an expiry tells its cause, the prompt, and how it ended",
    "with keepWaiting, the prompt that follows a denied account says why",
  ].map((test) => ({
    commits: ["ab5f9f7"],
    file: "packages/core/test/events.test.ts",
    test,
    leavesRejection: "cancelled",
    reason:
      "It expects `prompted` to have no other members, though that release's manual and types say that members may be added. The event now has `by`, and today's copy of the test checks all the rest.",
  })),
  {
    commits: ["bbd3292", "ab5f9f7"],
    file: "packages/emulator/test/check.test.ts",
    test: 'against the emulator > behind iap, an app under a path with a public / has the faults {"refreshUrl":"problem"}',
    reason:
      "It expects `check` to demand a refreshUrl where / is public. The session now signs in on the path that IAP refused, so that app works with no options.",
  },
  {
    commits: ["bbd3292", "ab5f9f7"],
    file: "packages/emulator/test/vite.test.ts",
    test: "in middleware mode it points to the command",
    reason:
      "It expects a hint that gives npx the name `iap-emulator`. Where the emulator is not installed, that asks npm for a package that is not ours. The hint now names @iap-session/emulator.",
  },
  ...[403, 302].map((denial) => ({
    commits: ["d6d3e5a", "d5cccb2", "bbd3292"],
    file: "packages/core/test/session.test.ts",
    test: `ensure > rejects with \`denied\` on denial by ${denial}`,
    reason:
      "It expects advice on `probeUrl` in the message, which apps show to people. The code is the same, and the advice is in `hint`.",
  })),
];
