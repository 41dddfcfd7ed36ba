// A small app. CLIENT names the way in which it saves.
import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { protectPage } from "@iap-session/page";
import axios from "axios";
import { session } from "./session.js";

export { session };

const post = { method: "POST", body: '{"text":"A note"}' };

const clients = {
  fetch() {
    const iapFetch = createIapFetch(session);
    return () => iapFetch("/api/notes", post);
  },
  protectPage() {
    protectPage(session);
    return () => fetch("/api/notes", post);
  },
  router: () => () => fetch("/api/notes", post),
  axios() {
    attachIapSession(axios, session);
    return () => axios.post("/api/notes", { text: "A note" });
  },
};
const save = clients[process.env.CLIENT]();

export function renderApp() {
  document.body.innerHTML = "<button>Save</button><p></p>";
  const [button, status] = document.body.children;
  button.addEventListener("click", async () => {
    status.textContent = (await save()).status === 200 ? "Saved" : "Failed";
  });
}

export function renderOwnPrompt() {
  const prompt = document.body.appendChild(document.createElement("aside"));
  prompt.addEventListener("click", () => session.signIn());
  session.subscribe(() => {
    const asks = session.getState().status === "needs-user";
    prompt.innerHTML = asks ? "<button>Sign in</button>" : "";
  });
}
