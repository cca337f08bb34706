import { initialize } from "@ionic/core/components";
import { defineCustomElement as alert } from "@ionic/core/components/ion-alert.js";
import { defineCustomElement as item } from "@ionic/core/components/ion-item.js";
import { defineCustomElement as itemOption } from "@ionic/core/components/ion-item-option.js";
import { defineCustomElement as itemOptions } from "@ionic/core/components/ion-item-options.js";
import { defineCustomElement as itemSliding } from "@ionic/core/components/ion-item-sliding.js";
import { defineCustomElement as label } from "@ionic/core/components/ion-label.js";
import { defineCustomElement as list } from "@ionic/core/components/ion-list.js";
import { defineCustomElement as range } from "@ionic/core/components/ion-range.js";
import { defineCustomElement as select } from "@ionic/core/components/ion-select.js";
import { defineCustomElement as selectOption } from "@ionic/core/components/ion-select-option.js";
import "@ionic/core/css/core.css";
import { CHORES, CITIES, html, show, state } from "../../pages/_page.js";

initialize();
for (const define of [alert, item, itemOption, itemOptions, itemSliding, label, list, range, select, selectOption]) define();
document.documentElement.classList.add("ion-ce");
addEventListener("ionChange", (event) => (state.value = event.detail.value));

show({
  range: () => html('<ion-range label="Volume" min="0" max="10" step="1" value="3" snaps="true" pin="true"></ion-range>'),
  select: () => html(`<ion-select label="City" placeholder="Choose one">${CITIES.slice(0, 5).map((city) => `<ion-select-option value="${city}">${city}</ion-select-option>`).join("")}</ion-select>`),
  chores() {
    const rows = CHORES.map((chore) => `<ion-item-sliding><ion-item><ion-label>${chore}</ion-label></ion-item><ion-item-options side="end"><ion-item-option color="danger">Delete</ion-item-option></ion-item-options></ion-item-sliding>`);
    html(`<ion-list style="width: 600px">${rows.join("")}</ion-list>`).onclick = ({ target }) => {
      if (target.matches("ion-item-option")) state.deleted = target.closest("ion-item-sliding").querySelector("ion-label").textContent;
    };
  },
});
