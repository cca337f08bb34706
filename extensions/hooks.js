// The only ways in which a script reaches one that is loaded after it. The later script adds a listener here.

/**
 * A list of listeners.
 * @template {unknown[]} Arguments
 */
class Hook {
  /** @type {((...args: Arguments) => void)[]} */
  #listeners = [];

  /** @param {(...args: Arguments) => void} listener */
  add(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Arguments} args */
  notify(...args) {
    for (const listener of this.#listeners) listener(...args);
  }
}

helper.hooks = {
  /** @type {Hook<[]>} The targets may have changed, so a report is due soon. */
  changed: new Hook(),

  /** @type {Hook<[]>} The document has changed. */
  mutated: new Hook(),

  /** @type {Hook<[]>} A report is wanted at once, changed or not. */
  reportWanted: new Hook(),

  /** @type {Hook<[EventTarget | null]>} The document or a box in it has scrolled. */
  scrolled: new Hook(),

  /** @type {Hook<[ShadowRoot]>} A walk through the page has met a shadow root. */
  shadowRootFound: new Hook(),

  /** @type {Hook<[number]>} The element with this id is about to be looked up. */
  lookingUp: new Hook(),
};
