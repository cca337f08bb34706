// Talks to the browser. Reports leave as console messages behind a secret that pages never see:
// unlike Qt's web channel, that works in every frame.

/** @type {[string, (event: any) => unknown][]} */
const listeners = [];
const STAYS_INSIDE = /^(change|submit|gazebrowser-(listens|internals|picker|play))$/;

helper.frameId = Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte) =>
  byte.toString(16).padStart(2, "0"),
).join("");

/** What the browser can call, by name. */
helper.calls = {};

/** @param {string} name */
const callNamed = (name) => /** @type {Record<string, Function>} */ (helper.calls)[name];

/** Each adds its own field to the frame's report. It is given the targets and the visible elements. */
helper.reporters = {};

/**
 * @param {string} type
 * @param {object} fields
 */
helper.send = (type, fields) => {
  console.debug(helper.secret + JSON.stringify({ type, frame: helper.frameId, ...fields }));
};

/**
 * Listens on the window, ahead of the page's own listeners.
 * @template {keyof PageEvents} Type
 * @param {Type} type
 * @param {(event: PageEvents[Type]) => unknown} listener
 */
helper.listen = (type, listener) => {
  listeners.push([type, listener]);
  window.addEventListener(type, /** @type {EventListener} */ (listener), { capture: true });
};

/**
 * Listens ahead of the earlier scripts too, so that the listener can keep an event from them.
 * @template {keyof PageEvents} Type
 * @param {Type} type
 * @param {(event: PageEvents[Type]) => unknown} listener
 */
helper.listenFirst = (type, listener) => {
  for (const [earlierType, earlier] of listeners)
    window.removeEventListener(earlierType, earlier, { capture: true });
  listeners.unshift([type, listener]);
  helper.listenAgain();
};

/**
 * Some events never leave the shadow root in which they happen, so our listeners for them go there too.
 * @param {ShadowRoot} root
 */
helper.listenInside = (root) => {
  for (const [type, listener] of listeners) {
    if (STAYS_INSIDE.test(type)) root.addEventListener(type, listener, { capture: true });
  }
};

/** document.open() drops every listener. Adding one twice does nothing. */
helper.listenAgain = () => {
  for (const [type, listener] of listeners) window.addEventListener(type, listener, { capture: true });
};

/**
 * @param {string | null} frame
 * @param {string} name
 * @param {unknown[]} args
 * @param {number | null} replyId
 */
globalThis.gazeBrowserCall = (frame, name, args, replyId) => {
  if (frame !== null && frame !== helper.frameId) return;
  let value = null;
  try {
    value = callNamed(name)(...args) ?? null;
  } finally {
    /** @param {unknown} result */
    const reply = (result) => replyId !== null && helper.send("reply", { id: replyId, value: result });
    if (value instanceof Promise) value.then(reply);
    else reply(value);
  }
  return frame === null && name === "inOwnFrame" ? value : null;
};

/**
 * A call that holds a secret goes to the top frame alone, and from there to frames of the same origin.
 * @param {string} frame
 * @param {string} name
 * @param {unknown[]} args
 * @returns {unknown}
 */
helper.calls.inOwnFrame = (frame, name, ...args) => {
  if (frame === helper.frameId) return callNamed(name)(...args);
  for (let index = 0; index < window.length; index++) {
    try {
      const result = window[index].gazeBrowserCall(null, "inOwnFrame", [frame, name, ...args], null);
      if (result !== null) return result;
    } catch {
      // another origin's frame
    }
  }
  return null;
};
