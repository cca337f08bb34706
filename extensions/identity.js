// An element that is redrawn with the same meaning takes over the id of the one that it replaces.

/**
 * A target that was on offer, and when it was found to be gone.
 * @typedef {{ target: Target, at?: number }} Remembered
 */

const KEPT_MS = 3000;
const SAME_PLACE_PX = 30;
/** @type {Map<number, Remembered>} */
let remembered = new Map(); // by id

/** @param {Target} target */
const nameOf = ({ label, context }) => `${label}\n${context ?? ""}`;
/** @param {Target} target */
const keyOf = (target) =>
  [
    target.kind,
    target.element.localName,
    target.element.getAttribute("href"),
    nameOf(target).replace(/\d+/g, "#"),
  ].join("\n");
/**
 * @param {Target} one
 * @param {Target} other
 */
const distance = ({ boxes: [a] }, { boxes: [b] }) => Math.hypot(a.left - b.left, a.top - b.top);

helper.identity = {
  /** @param {Target[]} targets */
  carryOver(targets) {
    const now = performance.now();
    const gone = Array.from(remembered).filter(
      ([, { target, at }]) => !target.element.isConnected && now - (at ?? now) < KEPT_MS,
    );
    const goneByKey = Map.groupBy(gone, ([, { target }]) => keyOf(target));
    remembered = new Map(gone.map(([id, { target, at }]) => [id, { target, at: at ?? now }]));
    for (const target of targets) {
      const twins =
        goneByKey.size && !helper.dom.hasId(target.element) ? (goneByKey.get(keyOf(target)) ?? []) : [];
      // Other numbers in its name, as of a score, are the same thing only in the same place.
      /** @param {[number, Remembered]} entry */
      const cost = ([, { target: old }]) => {
        const apart = distance(old, target);
        if (nameOf(old) === nameOf(target) && target.label) return apart;
        return apart < SAME_PLACE_PX ? 1e6 + apart : Infinity;
      };
      const twin = twins.reduce(
        (best, one) => (cost(one) < (best ? cost(best) : Infinity) ? one : best),
        /** @type {[number, Remembered] | null} */ (null),
      );
      if (twin) {
        twins.splice(twins.indexOf(twin), 1);
        helper.dom.giveId(target.element, twin[0]);
      }
      remembered.set(helper.dom.idOf(target.element), { target });
    }
  },

  /**
   * Whether the element of that id was on offer, and has just left the page.
   * @param {number} id
   */
  wasRemoved: (id) => remembered.get(id)?.target.element.isConnected === false && !remembered.get(id)?.at,
};
