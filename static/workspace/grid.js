// A grid that works like a spreadsheet. Only the rows in view exist, so thousands cost no more than twenty.
//
// Why our own: Tabulator's paste drops rows past the end and reads the cells in the browser. Here the server reads
// every number, and each cell is a real input, which a phone's keyboard and a screen reader both understand.

import { button, h, idOf, noteOf, say, textOf, titleOf, whichNumber } from "./dom.js";
import { listen } from "./grid-keys.js";
import { Sheet, isFilled } from "./sheet.js";

const ROW_PX = 32;
const ROWS_SHOWN = 12;
const ROWS_BEYOND = 6;
const ERRORS_LISTED = 4;

const isNumeric = (column) => column.type === "number" || column.type === "water";

/** In rem: wide enough for its longest choice, or for the texts in its first rows. A phone still shows two or three. */
function widthOf(column, rows) {
  const texts = [...column.choices.map(([label]) => label), ...rows.slice(0, 200).map((row) => textOf(row[column.key]))];
  const longestWord = Math.max(...column.label.split(" ").map((word) => word.length));
  const edges = column.choices.length ? 2.9 : 1.6;
  const least = column.type === "text" ? 7 : 5;
  const width = Math.min(16, Math.max(least, 1.4 + 0.45 * longestWord, ...texts.map((text) => edges + 0.45 * text.length)));
  return `minmax(min(${width}rem, 32vw), ${width}fr)`;
}

export class Grid {
  /** `form` gives `readonly`, `set(path, rows)` and `split(block)`. */
  constructor(node, path, form) {
    Object.assign(this, { node, path, form, id: idOf(path), drawn: new Map(), errors: new Map(), editing: false });
    this.sheet = new Sheet(form.get(path) ?? [], (rows) => {
      form.set(path, rows);
      if (this.hidesAnything) this.layOut();
      else this.paint();
    });
    this.active = this.anchor = { row: 0, column: 0 };
    this.switches = new Set(node.switches.filter(([, , on]) => on).map(([name]) => name));
    this.head = h("div", { role: "rowgroup", class: "grid-head" });
    this.body = h("div", { role: "rowgroup", class: "grid-body" });
    this.view = h("div", { role: "grid", class: node.columns[0].key === "name" ? "grid named" : "grid", id: this.id, "aria-label": node.label, "aria-multiselectable": "true",
      "aria-describedby": `${this.id}-keys`, onscroll: () => this.paint(false) }, this.head, this.body);
    this.count = h("span", { class: "muted" });
    this.hint = h("p", { class: "help grid-hint", id: `${this.id}-hint` });
    this.news = h("div", { role: "status" });
    this.faults = h("div", { class: "grid-faults", "aria-live": "polite" });
    this.more = h("div", { class: "actions" });
    const lists = node.columns.filter((column) => column.choices.length).map((column) =>
      h("datalist", { id: `${this.id}-${column.key}` }, column.choices.map(([label]) => h("option", { value: label }))));
    this.element = h("div", { class: "grid-field" },
      this.view, this.hint, this.news, this.faults,
      h("div", { class: "actions grid-tools" }, form.readonly ? [] : this.tools(), this.count),
      node.switches.length > 0 && h("details", { class: "fold" }, h("summary", {}, say("more_columns")), this.more),
      h("p", { class: "help grid-keys", id: `${this.id}-keys`, hidden: form.readonly }, say("grid_help")), lists);
    listen(this);
    this.layOut();
  }

  tools() {
    const actions = {
      undo: () => this.sheet.undo(),
      redo: () => this.sheet.redo(),
      fill_down: () => this.fillDown(),
      insert_row: () => this.sheet.splice(this.range.top, 0, {}),
      delete_rows: () => this.deleteRows(),
    };
    this.buttons = Object.fromEntries(Object.entries(actions).map(([code, act]) => [code, button(say(code), act)]));
    return Object.values(this.buttons);
  }

  /** Choose the columns. One that holds anything is never hidden. */
  layOut() {
    const used = new Set(this.sheet.rows.flatMap((row) => Object.keys(row).filter((key) => textOf(row[key]))));
    this.columns = this.node.columns.filter(({ key, needs }) => used.has(key) || needs.every((name) => this.switches.has(name)));
    this.more.replaceChildren(...this.node.switches.map(([name, label]) =>
      h("label", {}, h("input", { type: "checkbox", id: `${this.id}-${encodeURIComponent(name)}`, checked: this.switches.has(name),
        onchange: (event) => this.flip(name, event.target) }), label)));
    this.view.style.setProperty("--columns", `2.9rem ${this.columns.map((column) => widthOf(column, this.sheet.rows)).join(" ")}`);
    this.head.replaceChildren(h("div", { role: "row", "aria-rowindex": 1 },
      h("div", { role: "columnheader" }, h("span", { class: "visually-hidden" }, say("row_heading"))),
      this.columns.map((column) => h("div", { role: "columnheader", title: column.help, class: isNumeric(column) && "n" },
        column.label + (column.required ? "*" : ""), h("small", {}, column.unit || "\u00a0")))));
    this.body.replaceChildren();
    this.drawn.clear();
    this.active = this.anchor = { row: this.active.row, column: Math.min(this.active.column, this.columns.length - 1) };
    this.paint();
  }

  /** As it may after an undo. */
  get hidesAnything() {
    const hidden = this.node.columns.filter((column) => !this.columns.includes(column));
    return this.sheet.typingIn === null && this.sheet.rows.some((row) => hidden.some(({ key }) => textOf(row[key])));
  }

  /** Take another set of columns. The cell in use stays in use, wherever its column now is. */
  adopt(node) {
    const { key } = this.columns[this.active.column];
    const wasOn = new Set(this.node.switches.filter(([, , on]) => on).map(([name]) => name));
    for (const [name, , on] of node.switches) if (on && !wasOn.has(name)) this.switches.add(name);
    const caret = this.view.contains(document.activeElement) && [this.input.selectionStart, this.input.selectionEnd];
    this.node = node;
    this.layOut();
    this.active = this.anchor = { ...this.active, column: Math.max(0, this.columns.findIndex((column) => column.key === key)) };
    this.paint();
    if (!caret) return;
    this.input.focus({ preventScroll: true });
    this.input.setSelectionRange(...caret);
  }

  flip(name, box) {
    this.switches[box.checked ? "add" : "delete"](name);
    this.layOut();
    document.getElementById(box.id).focus();
  }

  /** Carry on where the grid that this one replaces left off. Its history holds only for the very same rows and units. */
  resume(old, hasSameRows) {
    if (hasSameRows) this.sheet.past = old.sheet.past;
    old.switches.forEach((name) => this.switches.add(name));
    this.active = { ...old.active, row: Math.min(old.active.row, this.sheet.rows.length) };
    this.layOut();
    this.view.scrollTo(...old.scrolled);
  }

  /** A blank row always waits at the end. */
  get length() {
    return Math.max(this.sheet.rows.length + (this.form.readonly ? 0 : 1), this.active.row + 1);
  }

  get range() {
    const { active, anchor } = this;
    return {
      top: Math.min(active.row, anchor.row), bottom: Math.max(active.row, anchor.row),
      left: Math.min(active.column, anchor.column), right: Math.max(active.column, anchor.column),
    };
  }

  /** Each selected place, as [row, key]. */
  get selected() {
    const { top, bottom, left, right } = this.range;
    const keys = this.columns.slice(left, right + 1).map((column) => column.key);
    return Array.from({ length: bottom - top + 1 }, (_, down) => keys.map((key) => [top + down, key])).flat();
  }

  paint(everything = true) {
    this.scrolled = [this.view.scrollLeft, this.view.scrollTop];
    const first = Math.max(0, Math.min(Math.floor(this.view.scrollTop / ROW_PX), this.length - ROWS_SHOWN) - ROWS_BEYOND);
    const last = Math.min(this.length, first + ROWS_SHOWN + 2 * ROWS_BEYOND);
    const wanted = new Set([...Array.from({ length: last - first }, (_, at) => first + at), this.active.row]);
    for (const [row, element] of this.drawn) {
      if (!wanted.has(row)) this.drawn.delete(row) && element.remove();
    }
    for (const row of wanted) {
      const isNew = !this.drawn.has(row);
      if (isNew) this.addRow(row);
      if (isNew || everything) this.fillRow(row);
    }
    if (!everything) return;
    this.body.style.height = `${this.length * ROW_PX}px`;
    this.view.setAttribute("aria-rowcount", this.length + 1);
    this.count.textContent = say("rows", { count: this.sheet.rows.filter(isFilled).length });
    const column = this.columns[this.active.column];
    const note = noteOf(this.sheet.cell(this.active.row, column.key));
    const error = this.errors.get(`${this.active.row}/${column.key}`) ?? "";
    const help = `${titleOf(column)}. ${column.help} ${note}`;
    // A fault that is listed below is not shown twice, but is still read out with its cell.
    if (this.faults.textContent.includes(error)) this.hint.replaceChildren(h("span", { class: "visually-hidden" }, `${error} `), help);
    else this.hint.textContent = error;
    if (this.buttons) {
      this.buttons.undo.disabled = !this.sheet.past.length;
      this.buttons.redo.disabled = !this.sheet.future.length;
    }
  }

  addRow(row) {
    const cells = this.columns.map((column, at) => h("div", { role: "gridcell", class: isNumeric(column) && "n" },
      h("input", { id: `${this.id}-${row}-${at}`, "data-row": row, "data-column": at, autocomplete: "off", spellcheck: "false",
        inputmode: column.keypad && "decimal", readonly: this.form.readonly, list: column.choices.length > 0 && `${this.id}-${column.key}`,
        "aria-label": `${titleOf(column)}, ${say("row", { row: row + 1 })}`, "aria-describedby": `${this.id}-hint` })));
    const element = h("div", { role: "row", "aria-rowindex": row + 2 }, h("div", { role: "rowheader", "data-row": row }, row + 1), cells);
    element.style.top = `${row * ROW_PX}px`;
    const next = Math.min(...[...this.drawn.keys()].filter((other) => other > row));
    this.body.insertBefore(element, this.drawn.get(next) ?? null);
    this.drawn.set(row, element);
  }

  fillRow(row) {
    const { top, bottom, left, right } = this.range;
    const isFilledRow = isFilled(this.sheet.rows[row] ?? {});
    this.drawn.get(row).classList.toggle("faulty", this.errors.has(`${row}/`));
    this.drawn.get(row).querySelectorAll("input").forEach((input, at) => {
      const column = this.columns[at];
      const cell = this.sheet.cell(row, column.key);
      const error = this.errors.get(`${row}/${column.key}`);
      if (input.value !== textOf(cell)) input.value = textOf(cell);
      input.title = error ?? noteOf(cell);
      input.placeholder = isFilledRow ? column.placeholder : "";
      input.tabIndex = row === this.active.row && at === this.active.column ? 0 : -1;
      input.setAttribute("aria-invalid", Boolean(error));
      input.parentNode.setAttribute("aria-selected", row >= top && row <= bottom && at >= left && at <= right);
    });
  }

  get input() {
    return this.drawn.get(this.active.row).querySelectorAll("input")[this.active.column];
  }

  /** Go to a cell, with its text selected so that typing replaces it. To `extend` keeps the selection's other corner. */
  go(row, column, extend = false) {
    const lastRow = Math.max(0, this.sheet.rows.length - (this.form.readonly ? 1 : 0));
    this.active = { row: Math.max(0, Math.min(row, lastRow)), column: Math.max(0, Math.min(column, this.columns.length - 1)) };
    if (!extend) this.anchor = this.active;
    this.editing = false;
    this.sheet.typingIn = null;
    const top = this.active.row * ROW_PX;
    const room = this.view.clientHeight - this.head.offsetHeight;
    // The row takes the focus before the one that had it is dropped, or the focus would fall out of the grid.
    if (!this.drawn.has(this.active.row)) this.addRow(this.active.row);
    this.body.style.height = `${this.length * ROW_PX}px`;
    this.view.scrollTop = Math.max(Math.min(this.view.scrollTop, top), top + ROW_PX - room);
    this.input.focus();
    this.paint();
    this.input.select();
    this.input.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** From the selection's first row, or from the row above a single one. */
  fillDown() {
    const { top, bottom } = this.range;
    const source = top === bottom ? top - 1 : top;
    if (source >= 0) this.sheet.write(this.selected.map(([row, key]) => [row, key, this.sheet.cell(source, key)]));
  }

  clear() {
    this.sheet.write(this.selected.map(([row, key]) => [row, key, ""]));
  }

  deleteRows() {
    const { top, bottom } = this.range;
    this.sheet.splice(top, bottom - top + 1);
    this.go(top, this.active.column);
  }

  copy() {
    const { top, bottom, left, right } = this.range;
    const columns = this.columns.slice(left, right + 1);
    return this.sheet.rows.slice(top, bottom + 1).map((row) => columns.map(({ key }) => textOf(row[key])).join("\t")).join("\n");
  }

  async paste(text, cells) {
    const { top, left } = this.range;
    const landing = this.columns.slice(left).map(({ key }) => key);
    const columns = this.node.columns.map((column) => [column.key, column.label, isNumeric(column) ? column.unit : null]);
    const block = await this.form.split({ text, cells, landing, columns });
    if (block?.refused) this.news.replaceChildren(h("p", { class: "notice error" }, block.refused));
    if (!block?.rows?.length) return;
    this.sheet.write(block.rows.flatMap((row, down) => row.flatMap((cell, at) => (block.keys[at] ? [[top + down, block.keys[at], cell]] : []))));
    const beyond = block.keys.filter((key, at) => !key && at >= landing.length && block.rows.some((row) => row[at])).length;
    const news = [say("pasted", { count: block.rows.length }), block.headings && say("pasted_heading"), ...block.news,
      block.other_units.length && say("pasted_units", { units: block.other_units.join(", ") }), beyond && say("pasted_wide", { count: beyond })];
    this.news.replaceChildren(h("p", { class: beyond || block.news.length ? "notice warning" : "help" }, news.filter(Boolean).join(" ")));
    this.layOut();
    this.go(top, left);
  }

  /** Each error's `rest` is [row, key], or as much of that as the server could tell. */
  show(errors) {
    const placed = errors.filter(({ rest }) => rest.length);
    this.errors = new Map(placed.map(({ rest: [row, key = ""], message }) => [`${row}/${key}`, message]));
    const doubts = errors.filter((error) => error.readings);
    const others = errors.filter((error) => !error.readings);
    const answer = (at) => this.sheet.write(doubts.map(({ rest, readings }) => [...rest, readings[at][1]]));
    this.faults.replaceChildren(...[
      doubts.length && h("div", { class: "notice warning" },
        whichNumber(textOf(this.sheet.cell(...doubts[0].rest)), doubts[0].readings, answer),
        doubts.length > 1 && h("p", { class: "help" }, say("which_all"))),
      ...others.slice(0, ERRORS_LISTED).map((error) => this.listed(error)),
      others.length > ERRORS_LISTED && h("p", { class: "error" }, say("more", { count: others.length - ERRORS_LISTED })),
    ].filter(Boolean));
    this.paint();
  }

  listed(error) {
    const [row, key] = error.rest;
    if (row === undefined) return h("p", { class: "error" }, error.message);
    const column = this.node.columns.find((each) => each.key === key);
    const place = [column?.label, say("row", { row: row + 1 })].filter(Boolean).join(", ");
    return h("p", { class: "error" }, button(place, () => this.focus(error.rest), "link"), `: ${error.message}`);
  }

  focus([row = 0, key] = []) {
    this.go(row, this.columns.findIndex((column) => column.key === key));
    if (this.faults.firstChild) this.faults.scrollIntoView({ block: "nearest" });
  }
}
