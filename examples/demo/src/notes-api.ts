import axios from "axios";
import { HTTPError } from "ky";
import { axiosClient, iapFetch, kyClient } from "./clients.ts";
import type { Note, StoredNote } from "./note.ts";
import { trace } from "./trace.ts";

export type Client = "axios" | "ky" | "fetch";

interface Time {
  time: number;
  email: string;
}

/** Unlike axios and ky, fetch does not reject for a status. */
class StatusError extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`The server answered ${status}.`);
    this.status = status;
  }
}

async function fetchJson<T>(url: string, init?: RequestInit): Promise<T> {
  const response = await iapFetch(url, init);
  if (!response.ok) throw new StatusError(response.status);
  return response.json();
}

// These are ordinary calls: none of them knows that a session can expire.
const post: Record<Client, (url: string, note: Note) => Promise<StoredNote>> = {
  axios: async (url, note) => (await axiosClient.post(url, note)).data,
  ky: (url, note) => kyClient.post(url, { json: note }).json(),
  fetch: (url, note) =>
    fetchJson(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(note),
    }),
};

export function postNote(client: Client, note: Note): Promise<StoredNote> {
  return trace(client, "POST", "/api/notes", (url) =>
    post[client](url, { ...note, client }),
  );
}

/** The newest note comes first. */
export function getNotes(): Promise<StoredNote[]> {
  return trace(
    "axios",
    "GET",
    "/api/notes",
    async (url) => (await axiosClient.get<StoredNote[]>(url)).data,
  );
}

export function getTime(): Promise<Time> {
  return trace("fetch", "GET", "/api/time", (url) => fetchJson<Time>(url));
}

/** The status that a client rejected for, if there was an answer. */
export function statusOf(error: unknown): number | undefined {
  if (error instanceof StatusError) return error.status;
  if (error instanceof HTTPError) return error.response.status;
  return axios.isAxiosError(error) ? error.response?.status : undefined;
}
