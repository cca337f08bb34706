import "@vaadin/button";
import "@vaadin/checkbox";
import "@vaadin/combo-box";
import "@vaadin/integer-field";
import "@vaadin/menu-bar";
import "@vaadin/select";
import "@vaadin/text-area";
import { app, CITIES, html, show, state } from "../../pages/_page.js";

function form(fields, read) {
  html(`<div style="display: grid; gap: 24px; justify-items: start">${fields}<vaadin-button>Send</vaadin-button></div>`);
  const field = app.firstChild.firstChild;
  app.querySelector("vaadin-button").onclick = () => (state.sent = read ? read(field) : field.value);
  return field;
}

show({
  city: () => (form('<vaadin-combo-box label="City"></vaadin-combo-box>').items = CITIES),
  feedback: () => form('<vaadin-text-area label="Your message" style="width: 400px"></vaadin-text-area><vaadin-checkbox label="Call me back"></vaadin-checkbox>', (field) => [field.value, field.nextSibling.checked]),
  order() {
    const select = form('<vaadin-select label="Size"></vaadin-select><vaadin-integer-field label="How many" value="1" min="1" step-buttons-visible></vaadin-integer-field>', (field) => [field.value, field.nextSibling.value]);
    select.items = ["Small", "Medium", "Large"].map((size) => ({ label: size, value: size }));
  },
  menu() {
    const bar = html("<vaadin-menu-bar></vaadin-menu-bar>");
    bar.items = [{ text: "View" }, { text: "Share", children: [{ text: "By mail" }, { text: "With family", children: [{ text: "Ben" }, { text: "Maria" }] }] }];
    bar.addEventListener("item-selected", ({ detail }) => (state.chosen = detail.value.text));
  },
});
