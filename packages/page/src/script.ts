// The entry of dist/iap-session.js, which protects a page from one script tag.
import { createIapSession, type IapSession } from "@iap-session/core";
import { readAttributes } from "./attributes.ts";
import { protectPage } from "./index.ts";

const globals = window as { iapSession?: IapSession };

// Asks for a method, because an element with the id "iapSession" is a global too.
if (!globals.iapSession?.track) {
  // There is no current script under type="module".
  const tag =
    document.currentScript ??
    document.querySelector<HTMLElement>('script[src*="iap-session"]');
  const [sessionOptions, pageOptions] = readAttributes(tag?.dataset ?? {});
  globals.iapSession = createIapSession(sessionOptions);
  protectPage(globals.iapSession, pageOptions);
}
