type XhrClass = typeof XMLHttpRequest;

/**
 * Whether we can wrap `BaseXhr`. Our class shows a request's state through getters, as the native one does. A class
 * that is written in script, such as sinon's fake, may assign to `readyState` and the like instead, which would throw.
 */
export function canWrap(BaseXhr: XhrClass): boolean {
  const { prototype } = BaseXhr;
  // A function that only returns a request, as Pace's does, is for `classBehind`.
  if (!prototype?.send || hasGetter(prototype, "readyState")) return true;
  // `useFilters` marks sinon's fake. No proxy answers its requests, so a test that uses it needs no warning.
  if (!("useFilters" in BaseXhr)) warnOfReplacement();
  return false;
}

function hasGetter(object: object | null, name: string): boolean {
  if (!object) return false;
  const property = Object.getOwnPropertyDescriptor(object, name);
  return property
    ? !!property.get
    : hasGetter(Object.getPrototypeOf(object), name);
}

function warnOfReplacement(): void {
  console.warn(
    "[iap-session] Another script has replaced XMLHttpRequest, and its requests cannot be held. Load iap-session before it.",
  );
}

/**
 * The class to extend in order to wrap `BaseXhr`. Monitoring scripts such as Pace replace the global with a plain
 * function that returns a native request, so a subclass of that function would override nothing. Such a function
 * is called once here, to find the native class.
 */
export function classBehind(BaseXhr: XhrClass): XhrClass {
  // Tells a class from a plain function: only a class's `prototype` property is read-only.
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
  if (Object.hasOwn(sample, "send")) warnOfReplacement();
  return BaseXhr;
}

/** Scripts that wrap the class look for its members with `for...in`, `Object.keys` and `Object.getOwnPropertyDescriptor`. */
export function makeLikeNative<Class extends XhrClass>(IapXhr: Class): Class {
  const { prototype } = IapXhr;
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const enumerable = name !== "constructor";
    Object.defineProperty(prototype, name, { enumerable });
  }
  ownInherited(prototype, () => true);
  // Only the constants: a test's fake class may have static state, of which a copy would go stale.
  ownInherited(IapXhr, ({ writable }) => writable === false);
  return Object.defineProperty(IapXhr, "name", { value: "XMLHttpRequest" });
}

/** Copies the wanted properties of `heir`'s parent onto `heir`, except those that it overrides. */
function ownInherited(
  heir: object,
  isWanted: (property: PropertyDescriptor) => boolean,
): void {
  const parent = Object.getPrototypeOf(heir);
  for (const name of Reflect.ownKeys(parent)) {
    const property = Object.getOwnPropertyDescriptor(parent, name);
    if (property && isWanted(property) && !Object.hasOwn(heir, name))
      Object.defineProperty(heir, name, property);
  }
}
