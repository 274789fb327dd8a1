// Two people changed the same cells. Both values of each are shown, and the user chooses.

import { button, h, say } from "./dom.js";

/** `save` is given "mine" or "theirs" for each cell's id. `chosen` are the choices that were made before. */
export function clashNotice(message, cells, chosen, save) {
  const picks = {};
  const count = new Set(cells.map(({ id }) => id)).size;
  const asChosen = button(say("save_chosen"), () => save({ ...chosen, ...picks }), "primary");
  const choose = (cell, side) => () => {
    picks[cell.id] = side;
    asChosen.disabled = Object.keys(picks).length < count;
  };
  const value = (cell, side, ...text) => h("td", {}, count === 1 ? text
    : h("label", {}, h("input", { type: "radio", name: `clash-${cell.id}`, onchange: choose(cell, side) }), h("span", {}, text)));
  const all = (side) => () => save({ ...chosen, ...Object.fromEntries(cells.map(({ id }) => [id, side])) });
  asChosen.disabled = true;
  const body = h("tbody");
  for (const cell of cells) {
    body.append(h("tr", {}, h("th", { scope: "row" }, cell.place),
      value(cell, "theirs", cell.theirs, cell.by && h("small", {}, cell.by)), value(cell, "mine", cell.mine)));
  }
  return h("div", { class: "notice warning clash", role: "alert", tabindex: -1 },
    h("p", {}, h("b", {}, message)),
    h("div", { class: "cells", role: "group", tabindex: 0, "aria-label": say("where") },
      h("table", { class: "list" }, h("thead", {}, h("tr", {}, ["where", "theirs", "mine"].map((code) => h("th", {}, say(code))))), body)),
    h("div", { class: "actions" }, count > 1 && asChosen, button(say("keep_mine"), all("mine"), ""), button(say("take_theirs"), all("theirs"), "")));
}
