// For the client "router", the test replaces this file with the manual's module for routers.
import { createIapSession } from "@iap-session/core";

export const session = createIapSession();
