import { createIapSession } from "@iap-session/core";
import { iapHooks } from "@iap-session/ky";
import ky from "ky";

// Outside React, so that StrictMode's second mount neither duplicates nor disposes it.
export const session = createIapSession({ prompt: false });
export const api = ky.create({ hooks: iapHooks(session) });
