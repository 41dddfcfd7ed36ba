const TEXT = "naïve ☃ text\n";
const BYTES = [0, 1, 13, 10, 127, 128, 254, 255];

/** Each kind of body: the options that send it, and the bytes that the app must find. */
export const bodies = {
  json: {
    options: () => ({ json: { text: TEXT } }),
    bytes: JSON.stringify({ text: TEXT }),
  },
  text: { options: () => ({ body: TEXT }), bytes: TEXT },
  params: {
    options: () => ({ body: new URLSearchParams({ a: "1&2", b: "☃" }) }),
    bytes: "a=1%262&b=%E2%98%83",
  },
  blob: {
    options: () => ({ body: new Blob([new Uint8Array(BYTES)]) }),
    bytes: BYTES,
  },
  binary: { options: () => ({ body: new Uint8Array(BYTES) }), bytes: BYTES },
  form: {
    options() {
      const body = new FormData();
      body.append("note", "☃");
      body.append("file", new File([new Uint8Array(BYTES)], "data.bin"));
      return { body };
    },
    bytes: BYTES,
  },
};

/** The n-th of a mix of reads and writes that covers every client with every body. */
export function mixedRequest(index, clients) {
  const kinds = ["read", ...Object.keys(bodies)];
  const kind = kinds[index % kinds.length];
  return {
    client: clients[index % clients.length],
    kind,
    path: `/api/${kind}/${index}`,
    options:
      kind === "read" ? {} : { method: "POST", ...bodies[kind].options() },
  };
}
