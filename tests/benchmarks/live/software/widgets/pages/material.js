import "@material/web/button/filled-button.js";
import "@material/web/select/outlined-select.js";
import "@material/web/select/select-option.js";
import "@material/web/textfield/filled-text-field.js";
import { CITIES, html, show, state } from "../../pages/_page.js";

function form(fields) {
  html(`<form style="display: grid; gap: 24px; justify-items: start">${fields}<md-filled-button>Save</md-filled-button></form>`).onsubmit = (event) => {
    event.preventDefault();
    state.sent = Object.fromEntries(new FormData(event.target));
  };
}

show({
  address: () => form('<md-filled-text-field label="Street" name="street"></md-filled-text-field><md-filled-text-field label="Town" name="town"></md-filled-text-field>'),
  select: () => form(`<md-outlined-select label="City" name="city">${CITIES.slice(0, 6).map((city) => `<md-select-option value="${city}"><div slot="headline">${city}</div></md-select-option>`).join("")}</md-outlined-select>`),
});
