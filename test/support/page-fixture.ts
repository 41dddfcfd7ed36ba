// The test page's script, with what the tests of xhr and page need besides.
import "./fixture.ts";
import { protectPage } from "@iap-session/page";
import { createIapXhr } from "@iap-session/xhr";

Object.assign(t, { createIapXhr, protectPage });
