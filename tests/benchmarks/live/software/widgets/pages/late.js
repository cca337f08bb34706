// Plain pages whose state comes late, as from a slow server. The address's hash gives the milliseconds.
import { app, CITIES, html, show, state } from "../../pages/_page.js";

const later = (action) => setTimeout(action, Number(location.hash.slice(1)));

function saving(read) {
  app.insertAdjacentHTML("beforeend", "<p><button>Save</button></p>");
  app.querySelector("button").onclick = () => later(() => (state.saved = read()));
}

show({
  // The server sends its copy back, which replaces what the field holds.
  echo() {
    const field = html('<input aria-label="Town" style="width: 400px; padding: 8px">');
    let copy = "";
    field.oninput = () => {
      const sent = field.value;
      later(() => {
        copy = sent;
        if (field.value !== copy) field.value = copy;
      });
    };
    saving(() => copy);
  },
  // The editor takes each edit into its model, and only then shows it.
  editor() {
    const editor = html('<div contenteditable role="textbox" aria-multiline="true" aria-label="Letter" style="white-space: pre-wrap; min-height: 120px; padding: 8px; border: 1px solid">Dear Bea,</div>');
    let text = editor.textContent;
    editor.onbeforeinput = (event) => {
      event.preventDefault();
      const { inputType, data } = event;
      later(() => {
        if (inputType === "deleteContentBackward") text = text.slice(0, -1);
        else text += /Paragraph|LineBreak/.test(inputType) ? "\n" : (data ?? "");
        editor.replaceChildren(text, document.createElement("br"));
        getSelection().collapse(editor.firstChild, text.length);
      });
    };
    saving(() => text);
  },
  // The thumb moves when the server has agreed.
  slider() {
    const track = html('<div role="slider" tabindex="0" aria-label="Pain" aria-valuemin="0" aria-valuemax="10" style="width: 500px; height: 28px; border: 1px solid"></div>');
    let level;
    const set = (wanted) => {
      level = Math.min(10, Math.max(0, wanted));
      track.ariaValueNow = level;
      track.style.background = `linear-gradient(to right, #47a ${10 * level}%, white 0)`;
    };
    set(2);
    track.onkeydown = ({ key }) => {
      const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[key];
      if (step) later(() => set(level + step));
    };
    track.onpointerup = ({ offsetX }) => later(() => set(Math.round(offsetX / 50)));
    saving(() => level);
  },
  // The list shows the old choice until the server has taken the new one.
  list() {
    const list = html(`<select aria-label="City">${CITIES.slice(0, 6).map((city) => `<option>${city}`).join("")}</select>`);
    let city = list.value;
    list.onchange = () => {
      const wanted = list.value;
      list.value = city;
      later(() => (list.value = city = wanted));
    };
    saving(() => city);
  },
});
