import { axiosClient, iapFetch, kyClient, session } from "./clients.ts";
import { byId, element } from "./dom.ts";
import type { Note } from "./note.ts";
import { trace } from "./trace.ts";

const POLL_INTERVAL = 3000;
/** A click lets a page open a window for five seconds. A later poll shows the prompt instead. */
const POLL_AFTER_EXPIRY = 5500;

const form = byId<HTMLFormElement>("form");
const hint = byId("hint");
const firstHint = hint.textContent;
let pollTimer: ReturnType<typeof setTimeout> | undefined;

function showState(): void {
  const { status, error } = session.getState();
  byId("status").textContent = status;
  byId("status").className = status;
  if (error) hint.textContent = error.message;
  else if (status === "active") hint.textContent = firstHint;
  else hint.textContent = "Requests are held until the session is back.";
}

async function loadNotes(): Promise<void> {
  const response = await trace("axios", "GET", "/api/notes", (url) =>
    axiosClient.get<Note[]>(url),
  );
  if (!response) return;
  byId("notes").replaceChildren(
    ...response.data.map(({ title, text }) =>
      element("li", "", element("b", "", title), element("span", "", text)),
    ),
  );
}

async function saveNote(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  const save = byId<HTMLButtonElement>("save");
  const readForm = (): object => Object.fromEntries(new FormData(form));
  const json = readForm();
  save.disabled = true;
  const saved = await trace("ky", "POST", "/api/notes", (url) =>
    kyClient.post(url, { json }),
  );
  save.disabled = false;
  if (!saved) return;
  // What was typed during the wait has not been saved, so it stays.
  if (JSON.stringify(readForm()) === JSON.stringify(json)) form.reset();
  await loadNotes();
}

async function poll(): Promise<void> {
  const answer = await trace("fetch", "GET", "/api/time", async (url) =>
    (await iapFetch(url)).json(),
  );
  if (answer?.email) {
    byId("account").replaceChildren(
      "Signed in as ",
      element("b", "", answer.email),
    );
    byId("time").textContent = new Date(answer.time).toLocaleTimeString();
  }
  schedulePoll(POLL_INTERVAL);
}

function schedulePoll(delay: number): void {
  clearTimeout(pollTimer);
  pollTimer = setTimeout(poll, delay);
}

async function expire(): Promise<void> {
  schedulePoll(POLL_AFTER_EXPIRY);
  await fetch("/_iap_emulator/expire", { method: "POST" });
  hint.textContent =
    "Expired, and the page does not know yet. Save now, or wait for the next poll.";
}

session.subscribe(showState);
form.addEventListener("submit", saveNote);
byId("reload").addEventListener("click", loadNotes);
byId("expire").addEventListener("click", expire);
showState();
loadNotes();
poll();
