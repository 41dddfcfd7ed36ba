import { createCaller } from "./app.ts";
import { createClock } from "./clock.ts";
import { createServers } from "./servers.ts";
import { createBrowser, openTab, WRAPPER_TIME } from "./tab.ts";

const QUIET_PERIOD = 30_000;

const pick = (list, index) => list[index % list.length];
const isRecovering = ({ status }) => !/^(active|expired)$/.test(status);

function optionsFor({ neverReplays, ...settings }, world, token) {
  const { pinIdentity, keepWaiting, ...rest } = settings;
  return {
    ...rest,
    prompt: false,
    probeUrl: "/ping",
    canReplay: neverReplays ? () => false : undefined,
    // Left out when off, since releases before 0.3.0 do not know the option.
    ...(keepWaiting && { keepWaiting }),
    ...(world.credential === "token"
      ? { token }
      : { pinIdentity: pinIdentity && world.proxy === "iap" }),
  };
}

/** Plays a history on the real packages, lets everything run out, and returns what happened for the rules to judge. */
export async function play({ world, steps }) {
  const clock = createClock();
  const servers = createServers(world, clock);
  const browser = createBrowser(clock);
  const record = {
    world,
    servers,
    requests: [],
    signOuts: [],
    recoveries: [],
    faults: [],
    reached: new Set(),
  };
  const tokens = { account: "alice", trouble: undefined };

  async function token() {
    const { account, trouble } = tokens;
    tokens.trouble = undefined;
    const askedAt = clock.now;
    await clock.sleep(trouble === "slow" ? 4000 : (world.tokenTime ?? 30));
    if (trouble === "fails") throw new Error("No token.");
    const issued = servers.issueToken(account);
    servers.credentials.at(-1).askedAt = askedAt;
    return issued;
  }

  function watch(session) {
    let began;
    session.subscribe((state) => {
      if (began !== undefined && state.status === "active")
        record.recoveries.push({ session, began, ended: clock.now });
      began = isRecovering(state) ? (began ?? clock.now) : undefined;
    });
  }

  function startTab({ quirk, sessions, asyncWrapper }, place) {
    const tab = openTab(place, quirk, { clock, browser, ...record });
    const { createIapSession, createIapFetch } = tab.packages;
    // Only a page's sessions with cookies know of each other, so nothing is promised of any other pair.
    const isPage = quirk !== "worker" && world.credential === "cookie";
    const options = sessions
      .slice(0, isPage ? 2 : 1)
      .map((settings) => optionsFor(settings, world, token));
    Object.assign(tab, { options, isPage, asyncWrapper });
    tab.sessions = options.map((each) => createIapSession(each));
    tab.sessions.forEach(watch);

    const tagFetch = createIapFetch(tab.sessions[0], tab.globals.fetch);
    tab.globals.fetch = asyncWrapper
      ? (...args) => clock.sleep(WRAPPER_TIME).then(() => tagFetch(...args))
      : tagFetch;
    tab.callers = tab.sessions.map((session) =>
      createCaller(tab, session, world, clock),
    );
    return tab;
  }

  servers.signIn("alice");
  const tabs = world.tabs.map(startTab);
  await clock.advance(100);

  /** Resolves with what the caller hears. */
  async function makeRequest(step) {
    const tab = pick(tabs, step.tab);
    const request = {
      ...step,
      id: record.requests.length,
      tab,
      session: pick(tab.sessions, step.session),
      madeAt: clock.now,
      inputAt: tab.inputTimes.at(-1),
      controller: new AbortController(),
      sends: [],
      runs: [],
    };
    record.requests.push(request);
    const heard = await pick(
      tab.callers,
      step.session,
    )(request).then(
      ({ status }) => status,
      ({ name, code }) => (name === "IapSessionError" ? code : name),
    );
    Object.assign(request, { heard, heardAt: clock.now });
    record.reached.add(heard);
    // For a while after Dismiss, the news waits for the next prompt.
    const isQuiet = clock.now < tab.dismissedAt + QUIET_PERIOD;
    request.wasAnnounced = isQuiet || tab.knowsOfLoss();
    return heard;
  }

  const timers = new Set();
  const focus = (tab) => tab.listeners.emit({ type: "focus" });
  const actions = {
    async request(step) {
      const make = () => makeRequest(step);
      if (step.after === "nothing") make();
      else await pick(tabs, step.tab).act(step.after, make);
      await clock.advance(step.thenWait);
    },
    startTimer(step) {
      timers.add(clock.setInterval(() => makeRequest(step), step.period));
    },
    startLongPoll(step) {
      // Not awaited: it runs beside the later steps.
      (async () => {
        while (!record.stoppedAt)
          if ((await makeRequest(step)) !== 200)
            await clock.sleep(step.appTime);
      })();
    },
    async settle({ duration }) {
      await clock.advance(duration);
      record.settledAt = clock.now;
    },
    lapseAppLogin: () => servers.lapseAppLogin(),
    removeFrame({ tab: index }) {
      const { packages, options, runInRemovedFrame } = pick(tabs, index);
      runInRemovedFrame(() => packages.createIapSession(options[0]));
    },
    wait: ({ duration }) => clock.advance(duration),
    expire: servers.expire,
    abort({ index }) {
      const unsettled = record.requests.filter(({ heard }) => !heard);
      const request = pick(unsettled, index);
      if (!request) return;
      request.abortedAt = clock.now;
      request.controller.abort();
    },
    click: ({ tab }) => pick(tabs, tab).act("click"),
    focus: ({ tab }) => focus(pick(tabs, tab)),
    askToSignIn({ tab: index }) {
      const { act, sessions } = pick(tabs, index);
      const asking = sessions.find((each) => isRecovering(each.getState()));
      return act("click", (asking ?? sessions[0]).signIn);
    },
    async signInInWindow({ account }) {
      await clock.advance(1200);
      [...browser.windows].at(-1)?.finish(account);
    },
    signInElsewhere({ account }) {
      tokens.account = account;
      servers.signIn(account);
      tabs.forEach(focus);
    },
    closeWindow: () => [...browser.windows][0]?.closeByHand(),
    letFramesSignIn({ account }) {
      browser.remembered = account;
    },
    dismiss({ tab: index }) {
      const tab = pick(tabs, index);
      tab.dismissedAt = clock.now;
      return tab.act("click", tab.sessions[0].cancel);
    },
    signOut(step) {
      const tab = pick(tabs, step.tab);
      const session = pick(tab.sessions, step.session);
      const signOut = {
        tab,
        session,
        at: clock.now,
        madeBefore: record.requests.map(({ sends }) => sends.length),
        cookie: tab.quirk === "embedded" ? tab.cookie : servers.cookie,
      };
      record.signOuts.push(signOut);
      const end = (resolved) =>
        Object.assign(signOut, { resolved, endedAt: clock.now });
      session.signOut().then(
        () => end(true),
        () => end(false),
      );
    },
    outage({ kind, duration }) {
      servers.outage = { kind, until: clock.now + duration };
    },
    troubleWithToken({ kind }) {
      tokens.trouble = kind;
    },
  };

  for (const step of steps) {
    await actions[step.do](step);
    await clock.advance(0);
  }

  timers.forEach(clock.clear);
  record.stoppedAt = clock.now;

  // The first person comes back for good, closes any window, and looks at each tab. A late redirect may end their session again.
  servers.outage = undefined;
  const isOpen = ({ heard, tab }) => !heard && tab.quirk !== "embedded";
  for (let round = 0; round < 30; round++) {
    for (const popup of browser.windows) popup.closeByHand();
    await clock.advance(600);
    actions.signInElsewhere({ account: "alice" });
    await clock.advance(round ? 11_000 : 2000);
    if (!record.requests.some(isOpen)) break;
    const waiting = record.requests.find(isOpen);
    await actions.askToSignIn({ tab: tabs.indexOf(waiting.tab) });
  }
  record.stranded = record.requests.filter(isOpen);

  const sessions = tabs.flatMap((tab) => tab.sessions);
  for (let round = 0; round < 2; round++) {
    for (const session of sessions) session.cancel();
    await clock.advance(30_000);
  }
  for (const popup of browser.windows) if (popup.closed) popup.closeByHand();
  record.leftovers = {
    timers: clock.pending(),
    windows: browser.windows.size,
    frames: browser.frames.size,
  };
  for (const session of sessions) session.dispose();
  await clock.advance(0);
  record.leftovers.channels = browser.channels.size;
  record.leftovers.listeners = tabs.filter((tab) =>
    tab.listeners.count(),
  ).length;
  return record;
}
