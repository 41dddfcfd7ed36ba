import { type IapSessionEvent, isIapSessionError } from "@iap-session/core";
import axios, { type AxiosAdapter } from "axios";
import { byId, element } from "./dom.ts";

type Step = "sent" | "held" | "replayed" | "done" | "failed";

const MAX_ROWS = 9;
/** The steps of each unfinished request, by the `trace` parameter in its URL. */
const pending = new Map<string, HTMLElement>();
let count = 0;

function addStep(steps: HTMLElement, step: Step, label: string = step): void {
  if (steps.lastElementChild?.classList.contains(step)) return;
  steps.append(element("span", `step ${step}`, label));
}

/** Polls that went straight through make way first, so that the interesting rows stay. */
function addRow(row: HTMLElement): void {
  const list = byId("requests");
  list.prepend(row);
  const finished = [...list.children].filter((row) =>
    row.querySelector(".done, .failed, .event"),
  );
  const dull = finished
    .filter((row) => !row.querySelector(".held, .event"))
    .slice(3);
  const spare = [...new Set([...dull.reverse(), ...finished.reverse()])];
  const excess = Math.max(0, list.children.length - MAX_ROWS);
  for (const row of spare.slice(0, excess)) row.remove();
}

function describe(event: IapSessionEvent): string {
  switch (event.type) {
    case "expired": {
      const { cause, request } = event;
      if (!request) return cause;
      return `${cause}: ${request.method} ${new URL(request.url).pathname}`;
    }
    case "prompted":
      return "The person is asked to sign in";
    case "failed":
      return `${event.error.code}: ${event.requests} rejected`;
    case "recovered":
      return `via ${event.via} after ${(event.duration / 1000).toFixed(1)} s: ${event.requests} waiting`;
  }
}

/** Shows an event of the session among the requests. */
export function traceEvent(event: IapSessionEvent): void {
  const text = element("span", "event", describe(event));
  const type = element("span", `step ${event.type}`, event.type);
  addRow(element("li", "", element("b", "", "session"), text, type));
}

/** Shows a request's path in the list. */
export async function trace<T>(
  client: string,
  method: string,
  path: string,
  request: (url: string) => Promise<T>,
): Promise<T> {
  const id = String(++count);
  const steps = element("span", "steps");
  const name = element("code", "", `${method} ${path}`);
  addRow(element("li", "", element("b", "", client), name, steps));
  pending.set(id, steps);
  // Every client sends before the next task, unless the session holds the request.
  setTimeout(() => steps.firstChild ?? addStep(steps, "held"));

  try {
    const result = await request(`${path}?trace=${id}`);
    addStep(steps, "done");
    return result;
  } catch (error) {
    addStep(steps, "failed", isIapSessionError(error) ? error.code : "failed");
    throw error;
  } finally {
    pending.delete(id);
  }
}

/** Notes a send, and returns the function that notes its status. */
function noteSend(url: string): (status: number | undefined) => void {
  const id = new URL(url, location.href).searchParams.get("trace");
  const steps = pending.get(id ?? "");
  if (steps) addStep(steps, steps.querySelector(".sent") ? "replayed" : "sent");
  return (status) => {
    if (steps && status === 401) addStep(steps, "held");
  };
}

export const tracedFetch: typeof fetch = async (input, init) => {
  const noteStatus = noteSend(
    input instanceof Request ? input.url : `${input}`,
  );
  const response = await fetch(input, init);
  noteStatus(response.status);
  return response;
};

export const tracedXhr: AxiosAdapter = (config) => {
  const noteStatus = noteSend(config.url ?? "");
  return axios
    .getAdapter("xhr")(config)
    .catch((error) => {
      noteStatus(error.response?.status);
      throw error;
    });
};
