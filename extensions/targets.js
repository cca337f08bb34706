// Makes the target for one element, and keeps the list of the targets that are on offer.

/** @type {Target[]} */
let offered = [];

/**
 * Whether a click on `hit` reaches `element`, and no other control inside it.
 * @param {PageElement} hit
 * @param {PageElement} element
 */
function reaches(hit, element) {
  const first = helper.dom.closest(
    hit,
    (node) => node === element || helper.kinds.declared(node) || (node.localName === "label" && node.control),
  );
  if (first === element || first?.control === element || (first && first === helper.kinds.controlOf(element)))
    return true;
  if (!first || !helper.dom.contains(element, first)) return false;
  // A link around a button is one control, as is an editor with links in its text.
  return (
    element.isContentEditable ||
    (element.localName === "a" &&
      (first.localName === "button" || !first.matches("a, input, select, textarea, label")))
  );
}

/**
 * The target for one element: where it shows and what it is called. Null if it cannot be clicked now.
 * @param {PageElement} element
 * @param {string | null} kind
 * @param {Sight} sight
 * @param {(element: PageElement, box: Box) => boolean} [needsHitTest]
 * @returns {Target | null}
 */
function describe(element, kind, sight, needsHitTest = () => true) {
  let boxes = sight.boxes(element);
  if (boxes.length && needsHitTest(element, boxes[0]))
    boxes = sight.reachable(boxes, (hit) => reaches(hit, element)) ?? [];
  if (!boxes.length) return null;
  const control = helper.kinds.controlOf(element);
  if (control.type === "password") helper.passwords.note(control);
  // What an editor's host shows is the person's own text.
  const named = control !== element && (element.localName === "label" || control.localName === "input");
  return {
    element,
    kind,
    boxes,
    action: "click",
    label: helper.nameOf(control) || (named ? helper.nameOf(element) : ""),
  };
}

helper.targets = {
  reaches,
  describe,

  /**
   * The element's target as the page is now, or null if it cannot be clicked.
   * @param {PageElement} element
   */
  describeNow: (element) => describe(element, null, new helper.Sight()),

  /** The targets that the last look at the page found. */
  offered: () => offered,

  /** @param {Target[]} targets */
  offer(targets) {
    offered = targets;
  },
};
