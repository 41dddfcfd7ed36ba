type XhrClass = typeof XMLHttpRequest;

/**
 * The class to extend in order to wrap `BaseXhr`. Monitoring scripts replace the global with a plain
 * function that returns a native request, on which a subclass of theirs would have no say.
 */
export function classBehind(BaseXhr: XhrClass): XhrClass {
  // A class's prototype is fixed, and a plain function's is not.
  if (!Object.getOwnPropertyDescriptor(BaseXhr, "prototype")?.writable)
    return BaseXhr;
  let sample: object;
  try {
    sample = new BaseXhr();
  } catch {
    // A test's stub may forbid all requests.
    return BaseXhr;
  }
  if (sample instanceof EventTarget && sample.constructor !== BaseXhr)
    return sample.constructor as XhrClass;
  if (Object.hasOwn(sample, "send")) {
    console.warn(
      "[iap-session] Another script has replaced XMLHttpRequest, and its requests cannot be held. Load iap-session before it.",
    );
  }
  return BaseXhr;
}

/** Wrappers that come later find the members of a request with `for...in`, as they do on the native one. */
export function makeLikeNative<Class extends XhrClass>(IapXhr: Class): Class {
  for (const name of Object.getOwnPropertyNames(IapXhr.prototype)) {
    const enumerable = name !== "constructor";
    Object.defineProperty(IapXhr.prototype, name, { enumerable });
  }
  return Object.defineProperty(IapXhr, "name", { value: "XMLHttpRequest" });
}
