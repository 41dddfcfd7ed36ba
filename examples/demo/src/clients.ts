import { attachIapSession } from "@iap-session/axios";
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import axios from "axios";
import ky from "ky";
import { tracedFetch, tracedXhr } from "./trace.ts";

// The traced transports feed the list of requests. An app of your own needs none.
export const session = createIapSession();

export const axiosClient = axios.create({ adapter: tracedXhr });
attachIapSession(axiosClient, session);

export const kyClient = ky.create({
  fetch: tracedFetch,
  hooks: iapHooks(session),
});

export const iapFetch = createIapFetch(session, tracedFetch);
