// A report's page beside what was read on it. Choosing a cell marks it on the page, and lets it be corrected.

import { h } from "./dom.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function markOver(cell, className) {
  const mark = h("span", { class: `mark ${className}` });
  const [left, top, width, height] = cell.dataset.place.split(" ").map((share) => `${share}%`);
  Object.assign(mark.style, { left, top, width, height });
  return mark;
}

/** A page has hundreds of cells, so only those that are chosen become fields of the form. */
function correct(cell) {
  const asked = document.getElementById(cell.dataset.asked);
  if (asked || cell.querySelector("input")) return (asked ?? cell.querySelector("input")).focus();
  const was = cell.textContent.trim();
  const header = cell.closest("table").rows[0].cells[cell.cellIndex].textContent;
  const label = `${header}, ${cell.parentElement.cells[0].textContent}`;
  const field = h("input", { name: `set:${cell.dataset.key}`, value: was, "aria-label": label, autocomplete: "off" });
  // An empty answer is no answer, so a cell is emptied with a dash.
  field.addEventListener("change", () => (field.value ||= "-"));
  cell.replaceChildren(field, h("input", { type: "hidden", name: `was:${cell.dataset.key}`, value: was }));
  field.select();
}

function sideBySide(printed) {
  const picture = printed.querySelector(".picture");
  const table = printed.querySelector("table");
  picture.append(...[...table.querySelectorAll("td.doubted")].map((cell) => markOver(cell, "doubted")));
  const show = ({ target }) => {
    const cell = target.closest("td");
    if (!cell) return;
    picture.querySelector(".chosen")?.remove();
    picture.append(markOver(cell, "chosen"));
  };
  table.addEventListener("mouseover", show);
  table.addEventListener("focusin", show);
  if (!("correctsCells" in table.dataset)) return;
  table.querySelector("td")?.setAttribute("tabindex", "0");
  table.addEventListener("click", ({ target }) => target.matches("td, td b") && correct(target.closest("td")));
  table.addEventListener("keydown", (event) => {
    const cell = event.target;
    if (!cell.matches("td")) return;
    const [down, right] = STEPS[event.key] ?? [];
    const next = table.rows[cell.parentElement.rowIndex + down]?.cells[cell.cellIndex + right];
    if (event.key === "Enter") correct(cell);
    else if (next?.matches("td")) {
      cell.removeAttribute("tabindex");
      next.tabIndex = 0;
      next.focus();
    } else return;
    event.preventDefault();
  });
}

document.querySelectorAll(".printed").forEach(sideBySide);
