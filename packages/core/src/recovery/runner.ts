import type { Config } from "../config.ts";
import { callSafely, type Warn } from "../diagnostics.ts";
import { IapSessionError, isIapSessionError } from "../error.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { Nonces } from "../proxy/nonces.ts";
import { type ProbeLoop, startProbeLoop } from "../proxy/probe-loop.ts";
import type { Prober } from "../proxy/prober.ts";
import type { SignInPage } from "../proxy/sign-in-page.ts";
import { update } from "./machine.ts";
import type { Page } from "./page.ts";
import { plan } from "./plan.ts";
import {
  type Command,
  initialState,
  type MachineEvent,
  type State,
  type Surroundings,
} from "./state.ts";
import { frameMayRunScripts, signInUrl, windowUrl } from "./target.ts";

type Task = (context: { signal: AbortSignal }) => unknown;

export interface RunnerParts {
  config: Config;
  prober: Prober;
  signInPage: SignInPage;
  knowledge: Knowledge;
  nonces: Nonces;
  warn: Warn;
  page: Page | undefined;
  tasks: { renew: Task; verify: Task };
  /** Called as soon as a recovery has ended. */
  onEnd(error: IapSessionError | undefined): void;
  /** Called when an event and all that followed from it at once have been dealt with. */
  onSettled(): void;
}

export interface Runner {
  state(): State;
  surroundings(): Surroundings;
  dispatch(event: MachineEvent): void;
}

/** Feeds events to the machine, and makes the world match what it decides. */
export function createRunner({
  config,
  prober,
  signInPage,
  knowledge,
  nonces,
  warn,
  page,
  tasks,
  onEnd,
  onSettled,
}: RunnerParts): Runner {
  const queue: MachineEvent[] = [];
  const running: Record<string, { key: unknown; controller: AbortController }> =
    {};
  let state = initialState;
  let loop: ProbeLoop | undefined;

  const surroundings = (): Surroundings => ({
    config,
    knowledge,
    now: Date.now(),
    nonceRoom: nonces.room(),
    page: page?.describe(),
  });

  /** An event that arises while another is being handled waits its turn, in the same tick. */
  function dispatch(event: MachineEvent): void {
    if (queue.push(event) > 1) return;
    try {
      for (const next of queue) handle(next);
    } finally {
      queue.length = 0;
    }
    onSettled();
  }

  function handle(event: MachineEvent): void {
    const before = state;
    const world = surroundings();
    const result = update(state, event, world);
    state = result.state;
    if (state.generation !== before.generation) onEnd(state.error);
    // The channel to other tabs may be about to close.
    for (const command of result.commands) {
      if (command.type === "tell-tabs") page?.tellTabs(command.message);
    }
    match(world);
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

  function keepTimer(
    type: "time-to-ask" | "time-up",
    time: number | undefined,
  ): void {
    keep(type, time, (signal) => {
      const timer = setTimeout(dispatch, Number(time) - Date.now(), { type });
      signal.onabort = () => clearTimeout(timer);
    });
  }

  function match(world: Surroundings): void {
    const { lock, frame, window, prompt, pace, askAt, deadline, task } = plan(
      state,
      world,
    );
    keepTimer("time-to-ask", askAt);
    keepTimer("time-up", deadline);
    keep("task", task, (signal) => task && run(tasks[task], signal));
    if (!page) return;
    keep("probes", !!pace, (signal) => {
      page.listen(signal);
      loop = startProbeLoop(prober, nonces, signal, (finding) =>
        dispatch({ type: "probed", finding }),
      );
    });
    if (pace) loop?.setPace(pace);
    keep("lock", lock, page.takeLock);
    keep("frame", frame, (signal) => {
      nonces.note();
      page.loadFrame(signInUrl(world), frameMayRunScripts(world), signal);
    });
    keep("watch", window === "watched", page.popup.watch);
    if (!window) page.popup.close();
    // A prompt that cannot be drawn must not cost a request.
    keep("prompt", prompt ?? "none", () =>
      callSafely(() => page.setPrompt(prompt, windowUrl(state, world))),
    );
  }

  function execute(command: Command): void {
    if (command.type === "probe") loop?.probe(command.urgent);
    else if (command.type === "probe-after-page") {
      signInPage
        .isShownAt(command.url, command.first)
        .then((shown) => shown || loop?.probe(true));
    } else if (command.type === "probe-signed-out") {
      prober
        .signedOutReply()
        .then(() => dispatch({ type: "probed-signed-out" }));
    } else if (command.type === "warn") warn(command.message);
    else if (command.type === "focus-window") page?.popup.focus();
    else if (command.type === "open-window") {
      const type = page?.popup.open(windowUrl(state, surroundings()))
        ? "window-opened"
        : "window-blocked";
      dispatch({ type, reason: command.reason });
    }
  }

  async function run(task: Task, stopped: AbortSignal): Promise<void> {
    // The task's own signal aborts only if the recovery fails.
    const failed = new AbortController();
    stopped.onabort = () => state.error && failed.abort(state.error);
    let error: IapSessionError | undefined;
    try {
      await task({ signal: failed.signal });
    } catch (cause) {
      error = isIapSessionError(cause)
        ? cause
        : new IapSessionError(
            "refresh-failed",
            `The ${config.token ? "token" : "refresh"} function failed. See this error's cause.`,
            { cause },
          );
    }
    if (!stopped.aborted) dispatch({ type: "task-ended", error });
  }

  return { state: () => state, surroundings, dispatch };
}
