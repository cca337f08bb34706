// A native drag follows the real pointer and holds the window until a real button is let go.
// While we drag, the page gets the same events without it, in the same order.

const OVER_MS = 50;
let dragging = false;
let drag = null;

helper.calls.setDragging = (on) => {
  dragging = on;
  if (!on && drag) finish(null);
};

function send(element, type, relatedTarget = null) {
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
  const under = helper.dom.elementAt(drag.at.clientX, drag.at.clientY);
  send(drag.element, "drag");
  if (under !== drag.under) {
    if (under) send(under, "dragenter", drag.under);
    if (drag.under) send(drag.under, "dragleave", under);
    drag.under = under;
  }
  if (under) send(under, "dragover");
}

function finish(under) {
  clearInterval(drag.timer);
  if (under) send(under, "drop");
  send(drag.element, "dragend");
  drag = null;
}

const placeOf = ({ clientX, clientY, screenX, screenY }) => ({ clientX, clientY, screenX, screenY });

helper.listen("dragstart", (event) => {
  if (!dragging || !event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (drag) return;
  drag = { element: event.composedPath()[0], data: new DataTransfer(), at: placeOf(event), under: null };
  for (const type of event.dataTransfer.types) drag.data.setData(type, event.dataTransfer.getData(type));
  if (send(drag.element, "dragstart")) drag.timer = setInterval(over, OVER_MS);
  else drag = null; // the page follows the pointer itself
});

// During a native drag a page hears nothing of the pointer.
function follow(event) {
  if (!drag || !event.isTrusted) return;
  event.stopImmediatePropagation();
  if (event.type === "selectstart") event.preventDefault();
  else drag.at = placeOf(event);
  if (event.type === "pointerup") {
    over();
    drag.dropped = true;
  }
  if (event.type === "mouseup" && drag.dropped) finish(drag.under);
}

for (const type of ["pointermove", "mousemove", "pointerup", "mouseup", "selectstart"])
  helper.listen(type, follow);
