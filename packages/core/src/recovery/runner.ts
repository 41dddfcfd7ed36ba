import { callSafely, type Warn } from "../diagnostics.ts";
import { type IapSessionError, renewalError } from "../error.ts";
import type {
  Command,
  MachineEvent,
  Surroundings,
  Waiting,
} from "../machine/events.ts";
import { plan } from "../machine/plan.ts";
import { initialState, type State, type Task } from "../machine/state.ts";
import { update } from "../machine/update.ts";
import type { Nonces } from "../proxy/nonces.ts";
import { type ProbeLoop, startProbeLoop } from "../proxy/probe-loop.ts";
import type { SignInPage } from "../proxy/sign-in-page.ts";
import { refreshUrlOf, signInUrl, switchAccountUrl } from "../proxy/urls.ts";
import { createAnnouncer } from "./announcer.ts";
import type { Browser } from "./browser-contract.ts";
import { type RenewalParts, renew } from "./renewal.ts";
import type { Rules } from "./rules.ts";
import { createSnapshots, type Snapshots } from "./snapshots.ts";

export interface RunnerParts extends RenewalParts {
  warn: Warn;
  disposed: AbortSignal;
  nonces: Nonces;
  signInPage: SignInPage;
  rules: Rules;
}

/** The app's requests, as far as the machine knows of them and commands them. */
export interface Requests {
  waiting(): Waiting;
  release(): void;
  reject(error: IapSessionError): void;
  disown(): void;
}

export interface Runner extends Omit<Snapshots, "publish"> {
  state(): State;
  surroundings(): Surroundings;
  dispatch(event: MachineEvent): void;
  /** The app has answered a request while no recovery was under way. */
  noteSuccess(): void;
}

/** Feeds events to the machine, makes the world match what it decides, and then tells the app. */
export function createRunner(
  parts: RunnerParts,
  browser: Browser | undefined,
  requests: Requests,
): Runner {
  const { config, prober, signInPage, nonces, pin, rules, warn } = parts;
  const { knowledge } = prober;
  const { getState, subscribe, publish } = createSnapshots(() => state);
  const announcer = config.onEvent && createAnnouncer(config.onEvent, parts);
  const queue: MachineEvent[] = [];
  const running: Record<string, { key: unknown; controller: AbortController }> =
    {};
  const signedOut = browser?.signOutMemory.read();
  let state: State = { ...initialState, signedOut, endedBySignOut: signedOut };
  let loop: ProbeLoop | undefined;
  prober.onDenial((isOfApp) => dispatch({ type: "denied", isOfApp }));

  const surroundings = (): Surroundings => ({
    config,
    knowledge,
    now: performance.now(),
    nonceRoom: nonces.room(),
    waiting: requests.waiting(),
    pinIdentity: pin.isOn(),
    keepWaiting: rules.keepsWaiting(),
    browser: config.refresh ? undefined : browser?.describe(),
  });

  const windowUrl = (): string =>
    state.wrongAccount
      ? switchAccountUrl(config, knowledge)
      : signInUrl(config, knowledge);

  /** An event that arises while another is being handled waits its turn, in the same tick. */
  function dispatch(event: MachineEvent): void {
    if (queue.push(event) > 1) return;
    try {
      for (const next of queue) handle(next);
    } finally {
      queue.length = 0;
    }
    announcer?.flush();
    publish();
  }

  function handle(event: MachineEvent): void {
    const before = state;
    const world = surroundings();
    const result = update(state, event, world);
    state = result.state;
    announcer?.observe(before, state, event, world);
    if (state.signedOut !== before.signedOut)
      browser?.signOutMemory.write(state.signedOut);
    match(world, event);
    result.commands.forEach(execute);
  }

  /** Keeps one thing running while `key` is truthy, and starts it anew when `key` changes. */
  function keep(
    name: string,
    key: unknown,
    start: (signal: AbortSignal) => void,
  ): void {
    if (running[name]?.key === key) return;
    running[name]?.controller.abort();
    const controller = new AbortController();
    running[name] = { key, controller };
    if (key) start(controller.signal);
  }

  function keepTimer(type: "step-due" | "time-up", time?: number): void {
    keep(type, time, (signal) => {
      const delay = Math.max(0, Number(time) - performance.now());
      const timer = setTimeout(dispatch, delay, { type });
      signal.onabort = () => clearTimeout(timer);
    });
  }

  function match(world: Surroundings, cause: MachineEvent): void {
    const wanted = plan(state, world);
    const { lock, frame, window, prompt, pace, task } = wanted;
    keepTimer("step-due", wanted.stepDueAt);
    keepTimer("time-up", wanted.timeUpAt);
    keep("task", task, (signal) => task && run(task, cause, signal));
    if (!browser) return;
    keep("listen", wanted.listen, browser.listen);
    keep("guard", wanted.guard, browser.guardPage);
    keep("probes", !!pace, (signal) => {
      loop = startProbeLoop(parts, signal, (finding) =>
        dispatch({ type: "probed", finding }),
      );
    });
    if (pace) loop?.setPace(pace);
    keep("lock", lock, browser.takeLock);
    keep("window-lock", wanted.windowLock, browser.holdLock);
    const refreshUrl = refreshUrlOf(config, knowledge);
    keep("frame", frame && refreshUrl, (signal) => {
      // Behind another proxy the default URL ends on the app, which must not start a second time.
      const scripts = config.hasOwnRefreshUrl || !!knowledge.isIap;
      nonces.note();
      browser.loadFrame(signInUrl(config, knowledge), scripts, signal);
    });
    keep("watch", window === "watched", browser.popup.watch);
    if (!window) browser.popup.close();
    const hasWrites = world.waiting.writes > 0;
    // A prompt that cannot be drawn must not cost a request.
    keep("prompt", `${prompt} ${hasWrites} ${refreshUrl}`, () =>
      callSafely(() => browser.setPrompt(prompt, windowUrl(), hasWrites)),
    );
  }

  function execute(command: Command): void {
    const { type } = command;
    if (type === "release-requests") requests.release();
    else if (type === "reject-requests") requests.reject(command.error);
    else if (type === "disown-requests") requests.disown();
    else if (type === "probe") loop?.probe(command.urgent);
    else if (type === "probe-unless-sign-in-page") {
      signInPage
        .isShownAt(command.url, command.first)
        .then((shown) => shown || loop?.probe(true));
    } else if (type === "probe-anonymously") {
      prober.anonymousReply().then(() => dispatch({ type: "look-again" }));
    } else if (type === "probe-before-window") prober.beginCheck();
    else if (type === "probe-root") {
      prober.askRoot().then(() => dispatch({ type: "root-probed" }));
    } else if (type === "open-window") {
      const opened = browser?.popup.open(windowUrl());
      const { reason } = command;
      dispatch({ type: opened ? "window-opened" : "window-blocked", reason });
    } else if (type === "focus-window") browser?.popup.focus();
    else if (type === "tell-tabs") browser?.tellTabs(command.message);
    else if (type === "cancel-siblings") browser?.cancelSiblings();
    else warn(command.message);
  }

  async function run(
    task: Task,
    cause: MachineEvent,
    stopped: AbortSignal,
  ): Promise<void> {
    // The task's own signal aborts only if it is cut short.
    const controller = new AbortController();
    stopped.onabort = () =>
      controller.abort("error" in state.phase ? state.phase.error : undefined);
    let error: IapSessionError | undefined;
    let expired = false;
    try {
      if (task === "account")
        ({ expired } = await pin.verify(!!surroundings().browser));
      else await renew(parts, controller.signal, cause.type === "doubted");
    } catch (thrown) {
      error = renewalError(config.token ? "token" : "refresh", thrown);
    }
    stopped.onabort = null;
    if (!stopped.aborted)
      dispatch({
        type: "task-ended",
        error,
        expired,
        unverified: pin.isUnverified(),
      });
  }

  return {
    state: () => state,
    getState,
    subscribe,
    surroundings,
    dispatch,
    noteSuccess: () => announcer?.noteSuccess(),
  };
}
