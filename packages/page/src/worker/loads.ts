import type { IapSession } from "@iap-session/core";
import { trackLoad } from "../checks/failures.ts";
import {
  type Answer,
  GIVEN_UP,
  type PageMessage,
  type PageState,
  QUESTION,
  STATE,
} from "./messages.ts";

/** Firefox stops a worker that has had no message for 30 s, which fails the loads that it holds or is downloading. */
const HEARTBEAT = 10_000;

/** Answers the service worker's questions about this page's loads, and tells it when the page waits or gives an image up. */
export function answerWorker(
  session: IapSession,
  workers: ServiceWorkerContainer,
  signal: AbortSignal,
): void {
  let changedAt = 0;
  let check: Promise<void> | undefined;

  function tell(message: PageMessage): void {
    workers.controller?.postMessage(message);
  }

  function tellState(): void {
    const { status } = session.getState();
    let state: PageState =
      status === "active" || status === "expired" ? "on" : "waiting";
    if (signal.aborted) state = "off";
    tell({ type: STATE, state });
  }

  async function answer({ data, ports: [port] }: MessageEvent): Promise<void> {
    if (data?.type !== QUESTION) return;
    const say = (word: Answer): void => port?.postMessage(word);
    say("wait");
    const url: string | undefined = data.url ?? data.script;
    if (url && trackLoad(session, url)?.neverWaits) return say("done");
    // All loads share one check, so that a page of images counts once against `maxWaiting`.
    if (!check) {
      tellState();
      check = session.ensure().finally(() => {
        check = undefined;
      });
    }
    // If the session's state has not changed since the load began, the session was live all along. The failure was
    // then the app's own, and the load is not sent again.
    await check.then(
      () => say(changedAt >= data.since ? "again" : "done"),
      () => say("done"),
    );
  }

  // Browsers do not tell the worker when a load is cancelled, but they give the page a timing entry with no status.
  const observer = new PerformanceObserver((entries) => {
    const urls = (entries.getEntries() as PerformanceResourceTiming[])
      .filter(({ responseStatus }) => responseStatus === 0)
      .map(({ name }) => name);
    if (urls.length) tell({ type: GIVEN_UP, urls });
  });
  observer.observe({ type: "resource" });
  addEventListener("pagehide", () => tell({ type: GIVEN_UP }), { signal });

  const heartbeat = setInterval(tellState, HEARTBEAT);
  const unsubscribe = session.subscribe(() => {
    changedAt = Date.now();
    tellState();
  });
  workers.addEventListener("message", answer, { signal });
  workers.addEventListener("controllerchange", tellState, { signal });
  signal.addEventListener("abort", () => {
    clearInterval(heartbeat);
    observer.disconnect();
    unsubscribe();
    tellState();
  });
  tellState();
}
