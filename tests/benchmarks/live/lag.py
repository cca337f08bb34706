"""Makes every page as busy as a heavy one on a slow computer."""

from PyQt6.QtWebEngineCore import QWebEngineScript

_OWN_WORLD = 77  # neither the page nor the browser's scripts can see into it
# Inputs that arrive together are followed by one block.
_SCRIPT = """
let due = false;
const block = () => {
  const end = performance.now() + LAG_MS;
  while (performance.now() < end);
  due = false;
};
for (const type of ["keydown", "beforeinput", "paste", "pointerdown", "pointerup"]) {
  addEventListener(type, () => (due ||= Boolean(setTimeout(block))), true);
}
"""


def make_pages_lag(profile, lag_ms):
    """The main thread of each frame then blocks for `lag_ms` after a key or a pointer's button."""
    script = QWebEngineScript()
    script.setName("lag")
    script.setSourceCode(_SCRIPT.replace("LAG_MS", str(lag_ms)))
    script.setWorldId(_OWN_WORLD)
    script.setInjectionPoint(QWebEngineScript.InjectionPoint.DocumentCreation)
    script.setRunsOnSubFrames(True)
    profile.scripts().insert(script)
