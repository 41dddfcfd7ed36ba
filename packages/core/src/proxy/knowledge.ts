/** What the answers so far have shown about the proxy. Each member is unset until it has been seen. */
export interface Knowledge {
  /** It marks its own answers, so an unmarked 401 is the app's. */
  marksAnswers?: boolean;
  /** It has refused `probeUrl`, so an answer from there proves a session. */
  protectsProbeUrl?: boolean;
}
