import { session } from "./clients.ts";
import { byId, element } from "./dom.ts";
import { hintFor } from "./hint.ts";
import { showNotes } from "./note-list.ts";
import { type Client, getNotes, getTime } from "./notes-api.ts";
import { checkSaves, type Receipt } from "./receipt.ts";
import { showSaves } from "./save-list.ts";
import {
  allSaves,
  hasFailed,
  isCommitted,
  isPending,
  onSavesChange,
  type Save,
  startSave,
} from "./saves.ts";

const POLL_INTERVAL = 3000;
/** A click lets a page open a window for five seconds. A later poll shows the prompt instead. */
const POLL_AFTER_EXPIRY = 5500;

const form = byId<HTMLFormElement>("form");
let pollTimer: ReturnType<typeof setTimeout> | undefined;
/** When "Expire session" took effect, until the session or an answer shows how things stand. */
let expiredAt: number | undefined;
let email: string | undefined;
let wasActive = true;
/** The saves that waited for the last sign-in. */
let waited: readonly Save[] = [];
let receipt: Receipt | undefined;
let loads = 0;
let lastCommit = 0;

function show(): void {
  const state = session.getState();
  const active = state.status === "active";
  const unnoticed = expiredAt !== undefined;
  byId("status").textContent = state.status;
  byId("status").className = state.status;
  byId("hint").textContent = hintFor(state, allSaves(), unnoticed);
  if (email) {
    const lead = active && !unnoticed ? "Signed in as " : "Last seen as ";
    byId("account").replaceChildren(lead, element("b", "", email));
  }
  showSaves(allSaves(), !active);
  // Good news about earlier saves would mislead beside one that has failed.
  const shown = allSaves().some(hasFailed) ? undefined : receipt;
  byId("receipt").textContent = shown?.text ?? "";
  byId("receipt").className = shown?.kept ? "done" : "failed";
}

function onSessionChange(): void {
  const active = session.getState().status === "active";
  if (active !== wasActive) {
    waited = active ? allSaves().filter(isPending) : [];
    receipt = undefined;
  }
  wasActive = active;
  expiredAt = undefined;
  show();
}

/** An answer to a request made after the expiry means that another tab has signed in. */
function noteAnswer(sentAt: number): void {
  if (expiredAt !== undefined && sentAt >= expiredAt) expiredAt = undefined;
  show();
}

async function loadNotes(): Promise<void> {
  const load = ++loads;
  const sentAt = performance.now();
  // A list that was asked for before the last commit proves nothing.
  const checked = waited.every(isCommitted) ? waited : [];
  const notes = await getNotes().catch(() => undefined);
  if (load !== loads) return;
  byId("stale").hidden = notes !== undefined;
  if (!notes) return;
  showNotes(notes);
  if (checked === waited && checked.length)
    receipt = checkSaves(checked, notes);
  noteAnswer(sentAt);
}

function loadAfterCommits(): void {
  const saves = allSaves();
  const newest = Math.max(0, ...saves.map(({ commit }) => commit ?? 0));
  // One load after the last save keeps the list of requests readable.
  if (newest === lastCommit || saves.some(isPending)) return;
  lastCommit = newest;
  loadNotes();
}

function submit(event: SubmitEvent): void {
  event.preventDefault();
  const fields = new FormData(form, event.submitter);
  startSave((fields.get("client") ?? "axios") as Client, {
    title: `${fields.get("title")}`,
    text: `${fields.get("text")}`,
  });
  // The text is now in the list of saves, so the form is free for the next note.
  form.reset();
}

async function poll(): Promise<void> {
  const sentAt = performance.now();
  const answer = await getTime().catch(() => undefined);
  if (answer) {
    email = answer.email;
    byId("time").textContent = new Date(answer.time).toLocaleTimeString();
    noteAnswer(sentAt);
  }
  schedulePoll(expiredAt === undefined ? POLL_INTERVAL : POLL_AFTER_EXPIRY);
}

function schedulePoll(delay: number): void {
  clearTimeout(pollTimer);
  pollTimer = setTimeout(poll, delay);
}

async function expire(): Promise<void> {
  schedulePoll(POLL_AFTER_EXPIRY);
  const { ok } = await fetch("/_iap_emulator/expire", { method: "POST" });
  if (ok && session.getState().status === "active") {
    expiredAt = performance.now();
  }
  show();
}

session.subscribe(onSessionChange);
onSavesChange(show);
onSavesChange(loadAfterCommits);
form.addEventListener("submit", submit);
byId("reload").addEventListener("click", loadNotes);
byId("expire").addEventListener("click", expire);
// The text of a failed save is only on this page.
window.addEventListener("beforeunload", (event) => {
  if (allSaves().some(hasFailed)) event.preventDefault();
});
show();
loadNotes();
poll();
