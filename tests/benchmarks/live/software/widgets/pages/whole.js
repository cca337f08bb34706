// Plain pages that need more of a browser than clicks and keys.
import { html, show, state } from "../../pages/_page.js";

// A click allows a window for five seconds.
const SLOW_SERVER_MS = 5600;

show({
  signin() {
    html("<button>Sign in with your library card</button>").onclick = () => setTimeout(() => open("?provider", "provider", "width=500,height=500"), SLOW_SERVER_MS);
    addEventListener("message", ({ data }) => (state.user = data.user ?? state.user));
  },
  provider() {
    html('<button id="continue">Continue as Ada</button>').onclick = () => {
      opener?.postMessage({ user: "Ada" }, location.origin);
      close();
    };
  },
  doorbell() {
    html("<button>Tell me when someone rings</button>").onclick = async () => {
      if ((await Notification.requestPermission()) !== "granted") return;
      setTimeout(() => (new Notification("Front door", { body: "Bea is here" }).onclick = () => (state.opened = true)), 1000);
    };
  },
  voucher() {
    html("<p><code>TEA-42</code> <button>Copy</button></p>").lastChild.onclick = () => navigator.clipboard.writeText("TEA-42");
  },
  closed() {
    const host = html('<div id="newsletter" style="width: 400px; height: 40px"></div>');
    const root = host.attachShadow({ mode: "closed" });
    root.innerHTML = '<input aria-label="Your name" style="box-sizing: border-box; width: 100%; height: 100%">';
    root.firstChild.addEventListener("keydown", ({ key, target }) => key === "Enter" && (state.name = target.value));
  },
});
