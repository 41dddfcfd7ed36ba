import type { IncomingHttpHeaders } from "node:http";
import { DEFAULT_SIGN_IN_HOST } from "./paths.ts";
import {
  changeSettings,
  defaultSettings,
  type EmulatorExtraSettings,
  type EmulatorSettings,
  isHttpUrl,
} from "./settings.ts";

/** The default port of the command and of the Vite plug-in. `startEmulator` takes a free one instead. */
export const DEFAULT_PORT = 8080;

export interface EmulatorOptions
  extends Partial<EmulatorSettings>,
    EmulatorExtraSettings {
  /** The app to put the emulator in front of, such as `http://localhost:5173`. Only its origin counts: requests keep their paths. */
  target: string | URL;
  /**
   * The port on 127.0.0.1. With 0, a free one is taken.
   * @default 0
   */
  port?: number;
  /**
   * The host name of the sign-in site, on the same port. Every other name is a protected host.
   * @default "idp.localhost"
   */
  signInHost?: string;
  /** Called for each request, before it is answered or forwarded. */
  onRequest?: (record: RequestRecord) => void;
}

export interface RequestRecord {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** The status of the emulator's own answer, or `undefined` if the request went on to the app. */
  status: number | undefined;
  /** For people to read: why the request was refused, or what it changed, such as who signed in. */
  note?: string;
}

export function parseTarget(target: string | URL): URL {
  if (!isHttpUrl(String(target))) {
    throw new TypeError(
      "`target` must be an http(s) URL, such as http://localhost:5173.",
    );
  }
  return new URL(target);
}

/** Checks the options, and fills in their defaults. */
export function resolveOptions({
  port = 0,
  signInHost = DEFAULT_SIGN_IN_HOST,
  onRequest,
  ...changes
}: Omit<EmulatorOptions, "target">) {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new TypeError("`port` must be a whole number from 0 to 65535.");
  }
  if (!/^[a-z\d.-]+$/.test(signInHost) || signInHost === "localhost") {
    throw new TypeError(
      "`signInHost` must be a lower-case host name other than localhost.",
    );
  }
  const settings = changeSettings(defaultSettings, changes);
  return { port, signInHost, onRequest, settings };
}
