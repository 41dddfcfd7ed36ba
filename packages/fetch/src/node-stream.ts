// The axios and ky packages build this file in too, so it must import nothing.

type Listener = (error?: unknown) => void;

/** The part of a Node stream that we use. A form of the form-data package has it too. */
interface NodeStream {
  readableFlowing?: boolean | null;
  readableDidRead?: boolean;
  pause(): void;
  resume(): void;
  on(event: string, listener: (...args: never[]) => void): void;
}

/**
 * Returns a promise that settles like `wait`. If `body` is a Node stream, the client can still read it afterwards,
 * or learn that it has failed.
 */
export function keepStream(body: unknown, wait: Promise<void>): Promise<void> {
  return isNodeStream(body) ? standInForClient(body, wait) : wait;
}

function isNodeStream(body: unknown): body is NodeStream {
  return typeof body === "object" && !!body && "pipe" in body && "on" in body;
}

/**
 * A bare client listens to a stream at once. While the request waits, nobody does, and Node ends the process for
 * an `error` event that has no listener. So we listen, and pass on to the client the events that it has missed.
 * It then rejects with its own error.
 */
async function standInForClient(
  stream: NodeStream,
  wait: Promise<void>,
): Promise<void> {
  const missed = new Map<string, unknown>();
  // The listeners stay after the wait, since an error that nobody hears ends the process. axios adds its own only
  // once it has measured a `form-data` body, and after a failed wait no client adds any.
  for (const event of ["error", "close"]) {
    stream.on(event, (error: unknown) => missed.set(event, error));
  }
  // A `data` listener of the app's, such as a progress counter, would drain the stream before the client reads it.
  const wasFlowing = stream.readableFlowing;
  if (wasFlowing) stream.pause();
  try {
    await wait;
  } finally {
    if (wasFlowing) stream.resume();
  }
  // Node's fetch takes a stream that has failed for one that was read, and refuses it with an error that hides the cause.
  if (missed.size && stream.readableDidRead === false)
    Reflect.set(stream, Symbol.for("nodejs.stream.disturbed"), false);
  stream.on("newListener", (event: string, listener: Listener) => {
    // In a microtask, so that the client has finished setting up its request.
    if (missed.has(event))
      queueMicrotask(() => listener.call(stream, missed.get(event)));
  });
}
