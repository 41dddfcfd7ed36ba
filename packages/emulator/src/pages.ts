export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function page(title: string, content: string, head = ""): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
${head}
<title>${title}</title>
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 22rem; margin: 15vh auto; padding: 0 1rem }
  h1 { font-size: 1.5rem }
  a { display: block; margin: .5rem 0; padding: .75rem 1rem; border: 1px solid #8888; border-radius: 8px; color: inherit; text-decoration: none }
  a:hover { background: #8882 }
  small { display: block; margin-top: 2rem; opacity: .7 }
</style>
<main>
  <h1>${title}</h1>
  ${content}
  <small>This is the IAP emulator, not Google. It protects nothing.</small>
</main>
</html>`;
}

/** With `next`, the page goes on to that URL by itself. */
export function chooserPage(
  choices: { account: string; href: string }[],
  next?: string,
): string {
  const links = choices.map(
    ({ account, href }) =>
      `<a href="${escapeHtml(href)}">Continue as ${escapeHtml(account)}</a>`,
  );
  const refresh =
    next && `<meta http-equiv="refresh" content="0; url=${escapeHtml(next)}">`;
  return page("Choose an account", links.join("\n"), refresh);
}

export function stuckPage(): string {
  return page("Signing in", "<p>This sign-in is set never to complete.</p>");
}

export function keepAlivePage(seconds: number): string {
  return page(
    "Signed in",
    "<p>While this page stays open, it renews your session.</p>",
    `<meta http-equiv="refresh" content="${seconds}">`,
  );
}

/** An account without access, and the URL at which another can be chosen. */
export interface Denial {
  account: string;
  switchUrl: string;
}

export function deniedPage(denial?: Denial): string {
  const content = denial
    ? `<p>${escapeHtml(denial.account)} may not use the app.</p>
  <a href="${escapeHtml(denial.switchUrl)}">Use another account</a>`
    : "<p>This account may not use the app.</p>";
  return page("No access", content);
}
