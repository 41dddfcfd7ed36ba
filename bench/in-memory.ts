import { type AxiosAdapter, AxiosError, type AxiosInstance } from "axios";
import {
  type AxiosAuthRefreshOptions,
  createAuthRefresh,
} from "axios-auth-refresh";

export const origin = "https://app.example";

/** An axios adapter with no network, which answers with IAP's 401 unless `isLive` says otherwise. */
export function inMemoryAdapter(
  isLive: (url: string) => boolean | Promise<boolean>,
): AxiosAdapter {
  return async (config) => {
    const answer = isLive(config.url ?? "");
    const response = {
      status: 200,
      statusText: "",
      data: "",
      headers: {},
      config,
    };
    if (answer === true || (await answer)) return response;
    throw new AxiosError("Unauthorized", "ERR_BAD_REQUEST", config, undefined, {
      ...response,
      status: 401,
      headers: { "x-goog-iap-generated-response": "true" },
    });
  };
}

export function attachAuthRefresh(
  instance: AxiosInstance,
  refresh: () => Promise<void>,
  options?: AxiosAuthRefreshOptions,
): void {
  // Its typings refer to axios's CommonJS ones, which TypeScript holds to be unrelated.
  createAuthRefresh(instance as never, refresh, options);
}
