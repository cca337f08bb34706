import { webLightTheme } from "@fluentui/tokens";
import { setTheme } from "@fluentui/web-components";
import "@fluentui/web-components/button.js";
import "@fluentui/web-components/checkbox.js";
import "@fluentui/web-components/dropdown.js";
import "@fluentui/web-components/field.js";
import "@fluentui/web-components/listbox.js";
import "@fluentui/web-components/option.js";
import "@fluentui/web-components/radio.js";
import "@fluentui/web-components/radio-group.js";
import "@fluentui/web-components/slider.js";
import { CITIES, html, show, state } from "../../pages/_page.js";

setTheme(webLightTheme);
const labelled = (words, control, place = "after") => `<fluent-field label-position="${place}"><label slot="label">${words}</label>${control}</fluent-field>`;

function form(fields) {
  html(`<form style="display: grid; gap: 24px; justify-items: start">${fields}<fluent-button type="submit" appearance="primary">Save</fluent-button></form>`).onsubmit = (event) => {
    event.preventDefault();
    state.sent = Object.fromEntries(new FormData(event.target));
  };
}

show({
  meal() {
    const meals = ["Fish", "Pasta", "Salad"].map((meal) => labelled(meal, `<fluent-radio slot="input" value="${meal}"></fluent-radio>`));
    form(`<fluent-radio-group name="meal" orientation="vertical">${meals.join("")}</fluent-radio-group>${labelled("Cut it up for me", '<fluent-checkbox slot="input" name="cut"></fluent-checkbox>')}`);
  },
  slider: () => form(labelled("Brightness", '<fluent-slider slot="input" name="light" min="0" max="100" step="10" value="30" style="width: 400px"></fluent-slider>', "above")),
  dropdown() {
    const options = CITIES.slice(0, 6).map((city) => `<fluent-option value="${city}">${city}</fluent-option>`);
    form(labelled("City", `<fluent-dropdown slot="input" name="city" placeholder="Choose one"><fluent-listbox>${options.join("")}</fluent-listbox></fluent-dropdown>`, "above"));
  },
});
