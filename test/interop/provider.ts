import { OAuth2Issuer, OAuth2Service } from "oauth2-mock-server";
import { onTestFinished } from "vitest";
import { listen } from "../support/server.ts";

/** An OpenID provider on loopback. While `asks` is set, a sign-in stops at a page with one link. */
export async function startProvider() {
  const issuer = new OAuth2Issuer();
  await issuer.keys.generate("RS256");
  const { requestHandler } = new OAuth2Service(issuer);
  const provider = { url: "", asks: false };
  const server = await listen((request, response) => {
    const { url } = request;
    if (
      provider.asks &&
      url.startsWith("/authorize") &&
      !url.endsWith("&chosen")
    ) {
      response
        .writeHead(200, { "content-type": "text/html" })
        .end(
          `<a href="${url.replaceAll("&", "&amp;")}&amp;chosen">user@example.com</a>`,
        );
    } else requestHandler(request, response);
  });
  onTestFinished(server.close);
  provider.url = issuer.url = server.url;
  return provider;
}
