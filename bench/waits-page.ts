// The page of the waits benchmark: a background request meets an expired session.
// It logs the milliseconds until the prompt or the answer, whichever comes first.
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";

function withSession(): Promise<unknown> {
  const session = createIapSession();
  return new Promise((resolve) => {
    session.subscribe(
      ({ status }) => status === "needs-user" && resolve(status),
    );
    createIapFetch(session)("/work").then(resolve);
  });
}

/** The same round trips with nothing between them, as if the page knew how the frame would fare. */
async function bare(): Promise<void> {
  const init = { headers: { "X-Requested-With": "XMLHttpRequest" } };
  await fetch("/work", init);
  const frame = document.createElement("iframe");
  frame.src = "/?gcp-iap-mode=DO_SESSION_REFRESH";
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  if (frame.contentDocument) await fetch("/work", init);
}

// Once the page has settled, and with no click that could open a window.
setTimeout(async () => {
  const began = performance.now();
  await (location.search === "?ours" ? withSession() : bare());
  console.log(`took ${performance.now() - began}`);
}, 500);
