import { type AxiosAdapter, AxiosError } from "axios";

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
