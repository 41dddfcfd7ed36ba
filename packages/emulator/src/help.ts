import { toFlag } from "./flags.ts";
import { DEFAULT_PORT } from "./options.ts";
import { EXPIRE_PATH, SETTINGS_PATH } from "./paths.ts";
import { choices } from "./settings.ts";

const meanings: Record<keyof typeof choices, string[]> = {
  signIn: [
    "An account chooser, redirects only, a page that leads nowhere, or the",
    "chooser only at first and after a sign-out",
  ],
  signInPage: [
    "Where the sign-in page is: on its own site, on your app's host, or at",
    "the requested URL",
  ],
  nonce: ["With single, starting a sign-in breaks those that are under way"],
  denial: ["The answer to an account in --denied"],
  cors: ["Which of IAP's own answers have CORS headers"],
  jsonGet: ["The answer to a signed-out GET that accepts only JSON"],
  ajax: ["The answer to a signed-out write, or request with X-Requested-With"],
  preflight: ["The answer to a CORS preflight; forward leaves it to your app"],
  coop: [
    "Cross-Origin-Opener-Policy: report-only or enforced on the sign-in site,",
    "or enforced on your app",
  ],
  cookie: [
    "The session cookie is SameSite=None, SameSite=Lax, blocked as a",
    "third-party cookie, or not Secure, which WebKit needs without TLS",
  ],
  signedOutIdentity: ["The answer to gcp-iap-mode=IDENTITY when signed out"],
  outage: ["Unless 0, IAP answers every request with this status"],
  proxy: ["generic plays another proxy, without IAP's header, texts and modes"],
  provider: ["Whose accounts IAP signs in: Google's, or Identity Platform's"],
};

const switches = Object.entries(choices).flatMap(([name, values]) => [
  `  --${toFlag(name)} ${values.join(" | ")}`,
  ...meanings[name as keyof typeof choices].map((line) => `      ${line}`),
]);

export const HELP = `Usage: npx @iap-session/emulator --target <url> [flags]
       npx @iap-session/emulator check <url> [flags]   (see check --help)

Puts a local stand-in for Google's Identity-Aware Proxy in front of your dev
server. It listens on 127.0.0.1 and protects nothing: anyone can sign in.

Flags:
  --target <url>         Your app, such as http://localhost:5173 (required)
  --port <number>        Where to listen (default: ${DEFAULT_PORT}; 0 takes a free port)
  --audience <aud>       The audience that your app expects in the signed header
  --ttl <time>           Expire each session after 90 (seconds), 90s, 5m or 1h
  --accounts <list>      Who can sign in, separated by commas
  --denied <list>        Accounts without access to the app
  --public-paths <list>  Paths that need no session
  --protected-paths <list>
                         Put only these path prefixes behind IAP (default: /)
  --separate-backends <list>
                         Path prefixes that each have a session cookie of their
                         own, as separate backends can
  --cookie-limit <bytes> Refuse a larger Cookie header
  --sign-in-host <name>  The sign-in site (default: idp.localhost)
  --quiet                Print no line for refusals and sign-ins
  -v, --version          Print the version
  -h, --help             Show this text

Switches (the first value is the default):
${switches.join("\n")}

To expire all sessions, press e, or POST to ${EXPIRE_PATH}.
Add ?path=/api to expire only the backend that serves that path.
To read or change settings while it runs, GET or PATCH ${SETTINGS_PATH}.`;
