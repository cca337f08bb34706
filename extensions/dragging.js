// A native drag follows the real pointer and holds the window until a real button is let go.
// While we drag, the page gets the same events without it, in the same order.

/**
 * A drag that is under way.
 * @typedef {object} Drag
 * @property {PageElement} element
 * @property {DataTransfer} data
 * @property {ReturnType<typeof placeOf>} at
 * @property {PageElement | null} under
 * @property {number} [timer]
 * @property {boolean} [dropped]
 */

const OVER_MS = 50;
let dragging = false;
/** @type {Drag | null} */
let drag = null;

/** @param {boolean} on */
helper.calls.setDragging = (on) => {
  dragging = on;
  if (!on && drag) finish(null);
};

/**
 * @param {EventTarget} element
 * @param {string} type
 * @param {EventTarget | null} [relatedTarget]
 */
function send(element, type, relatedTarget = null) {
  if (!drag) return false;
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    relatedTarget,
    dataTransfer: drag.data,
    ...drag.at,
  };
  return element.dispatchEvent(new DragEvent(type, init));
}

function over() {
  if (!drag) return;
  const under = helper.dom.elementAt(drag.at.clientX, drag.at.clientY);
  send(drag.element, "drag");
  if (under !== drag.under) {
    if (under) send(under, "dragenter", drag.under);
    if (drag.under) send(drag.under, "dragleave", under);
    drag.under = under;
  }
  if (under) send(under, "dragover");
}

/** @param {PageElement | null} under */
function finish(under) {
  if (!drag) return;
  clearInterval(drag.timer);
  if (under) send(under, "drop");
  send(drag.element, "dragend");
  drag = null;
}

/** @param {MouseEvent} event */
const placeOf = ({ clientX, clientY, screenX, screenY }) => ({ clientX, clientY, screenX, screenY });

helper.listen("dragstart", (event) => {
  if (!dragging || !event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (drag) return;
  drag = { element: helper.dom.targetOf(event), data: new DataTransfer(), at: placeOf(event), under: null };
  const native = /** @type {DataTransfer} */ (event.dataTransfer);
  for (const type of native.types) drag.data.setData(type, native.getData(type));
  if (send(drag.element, "dragstart")) drag.timer = setInterval(over, OVER_MS);
  else drag = null; // the page follows the pointer itself
});

// During a native drag a page hears nothing of the pointer.
/** @param {Event} event */
function follow(event) {
  if (!drag || !event.isTrusted) return;
  event.stopImmediatePropagation();
  if (event.type === "selectstart") event.preventDefault();
  else drag.at = placeOf(/** @type {MouseEvent} */ (event));
  if (event.type === "pointerup") {
    over();
    drag.dropped = true;
  }
  if (event.type === "mouseup" && drag.dropped) finish(drag.under);
}

for (const type of /** @type {const} */ (["pointermove", "mousemove", "pointerup", "mouseup", "selectstart"]))
  helper.listen(type, follow);
