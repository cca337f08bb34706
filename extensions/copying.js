// A page may copy only just after the person has acted on it. Qt's setting alone would let it do so at any time.

for (const type of /** @type {const} */ (["copy", "cut"])) {
  helper.listenFirst(type, (event) => {
    if (!event.isTrusted || navigator.userActivation.isActive) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}
