// The elements of a form, from the layout that the server sent. Each control joins `form.controls` under its path.

import { button, h, idOf, nameOf, noteOf, say, textOf, whichNumber } from "./dom.js";
import { Grid } from "./grid.js";

const MOST_UNFOLDED = 3;

const isBlock = (node) => ["group", "table", "list", "optional"].includes(node.type);
const isPinned = (node) => node.children?.[0]?.type === "kept";
const holds = (draft) => (Array.isArray(draft) ? draft.length > 0 && draft[0] !== "" : Boolean(draft?.on ?? draft));
const heading = (level, ...children) => h(`h${Math.min(level, 4)}`, {}, ...children);

/** The whole form: a card for its own fields, and one for each part that has fields of its own. */
export function build(layout, form) {
  const isOwn = (node) => !isBlock(node) || node.expert || isPinned(node);
  const own = contents(layout.children.filter(isOwn), [], form, 3);
  const parts = layout.children.filter((node) => !isOwn(node)).map((node) => block(node, [node.key], form, 2));
  return [own.length && own, ...parts].filter(Boolean).map((part) => h("div", { class: "card" }, part));
}

function contents(nodes, path, form, level) {
  const at = (node) => [...path, node.key];
  const lay = (some) => {
    const cells = some.filter((node) => !isBlock(node)).map((node) => field(node, at(node), form));
    const blocks = some.filter(isBlock).map((node) => block(node, at(node), form, level));
    return [cells.length && h("div", { class: "fields" }, cells), ...blocks].filter(Boolean);
  };
  const pinned = nodes.filter((node) => isPinned(node) && form.get(at(node))?.value);
  const expert = nodes.filter((node) => node.expert && !isPinned(node));
  const open = expert.some((node) => holds(form.get(at(node))));
  return [
    ...pinned.map((node) => pin(node, at(node), form)),
    ...lay(nodes.filter((node) => !node.expert && !isPinned(node))),
    expert.length && h("details", { class: "fold", id: `${idOf(path)}-expert`, open }, h("summary", {}, say("expert")), lay(expert)),
  ].filter(Boolean);
}

function block(node, path, form, level) {
  const help = node.help && h("p", { class: "help part-help" }, node.help);
  if (node.type !== "optional") return h("div", { class: "part" }, heading(level, node.label), help, inside(node, path, form, level));
  const inner = h("div", { hidden: !form.get(path)?.on }, inside(node.children[0], [...path, "value"], form, level));
  const box = toggle(path, form, (on) => (inner.hidden = !on));
  return h("div", { class: "part" }, heading(level, h("label", {}, box, node.label)), help, faults(path, form, box), inner);
}

function inside(node, path, form, level) {
  if (node.type === "table") {
    const grid = new Grid(node, path, form);
    form.controls.set(nameOf(path), grid);
    return grid.element;
  }
  if (node.type === "group") return [faults(path, form), ...contents(node.children, path, form, level + 1)];
  return list(node, path, form, level);
}

/** Items that have parts of their own. Where there are many, each is folded under what its fields say. */
function list(node, path, form, level) {
  const items = () => form.get(path) ?? [];
  const change = (changed) => {
    form.set(path, changed);
    form.draw({ afresh: true });
  };
  const cards = items().map((item, at) => {
    const words = cellsOf(node, item).map(textOf).filter(Boolean).join(" · ");
    return h("details", { class: "card fold", id: idOf([...path, at]), open: items().length <= MOST_UNFOLDED || !words },
      h("summary", {}, `${at + 1}. ${words}`), faults([...path, at], form), contents(node.children, [...path, at], form, level + 1),
      !form.readonly && button(say("remove"), () => change(items().toSpliced(at, 1)), "small danger"));
  });
  return [faults(path, form), ...cards, !form.readonly && button(say("add"), () => change([...items(), {}]))];
}

function cellsOf(node, draft) {
  return node.children.flatMap((child) => {
    if (child.type === "group") return cellsOf(child, draft?.[child.key]);
    return isBlock(child) ? [] : [draft?.[child.key]];
  });
}

function toggle(path, form, flipped = () => {}) {
  const onchange = ({ target }) => {
    form.set([...path, "on"], target.checked);
    flipped(target.checked);
  };
  return h("input", { type: "checkbox", id: idOf(path), checked: Boolean(form.get(path)?.on), disabled: form.readonly, onchange });
}

function pin(node, path, form) {
  const box = toggle(path, form);
  return h("div", { class: "notice" },
    h("label", {}, box, h("b", {}, say("pinned", { name: node.label, count: form.get(path).value.length }))),
    h("p", { class: "help" }, say("pinned_help")), faults(path, form, box));
}

/** Where the errors of a part as a whole are shown. */
function faults(path, form, control) {
  const element = h("p", { class: "error", tabindex: -1, "aria-live": "polite" });
  const show = (errors) => element.replaceChildren(errors.map((error) => error.message).join(" "));
  form.controls.set(nameOf(path), { element, show, focus: () => (control ?? element).focus() });
  return element;
}

function field(node, path, form) {
  const id = idOf(path);
  const set = (cell) => form.set(path, cell);
  const { input, shown = input } = (CONTROLS[node.type] ?? typed)(node, form.get(path), set, form.readonly, id);
  const note = h("span", { class: "understood" });
  const error = h("div", { class: "error", id: `${id}-error`, "aria-live": "polite" });
  input.id = id;
  input.setAttribute("aria-describedby", `${id}-help ${id}-error`);
  if (node.required && node.type !== "boolean") input.setAttribute("aria-required", "true");
  const label = h("label", { for: id }, node.type === "boolean" && input, node.label,
    node.unit && h("span", { class: "unit" }, ` (${node.unit})`), node.required && h("span", { "aria-hidden": "true", title: say("required") }, " *"));
  const element = h("div", { class: `field ${node.type}` }, label, node.type !== "boolean" && shown,
    h("p", { class: "help", id: `${id}-help` }, note, node.help), error);
  const show = (errors, understood) => {
    const doubt = errors.find((each) => each.readings);
    const answer = (at) => {
      set(doubt.readings[at][1]);
      input.value = textOf(doubt.readings[at][1]);
      input.focus();
    };
    input.setAttribute("aria-invalid", errors.length > 0);
    error.replaceChildren(doubt ? whichNumber(input.value, doubt.readings, answer) : errors.map((each) => each.message).join(" "));
    note.textContent = understood ?? noteOf(form.get(path));
  };
  show([]);
  form.controls.set(nameOf(path), { element, show, focus: () => input.focus() });
  return element;
}

function typed(node, cell, set, readonly) {
  // Text that is put back as it was is the same value again, not its rounded likeness.
  const oninput = ({ target }) => set(target.value === textOf(cell) ? cell : target.value);
  const input = h(node.type === "paragraph" ? "textarea" : "input",
    { placeholder: node.placeholder || null, inputmode: node.keypad && "decimal", autocomplete: "off", readonly, oninput });
  input.value = textOf(cell);
  return { input };
}

function choice(node, cell, set, disabled) {
  const value = Array.isArray(cell) ? cell[1] : node.default;
  const cells = [...node.choices];
  if (value != null && !cells.some(([, each]) => each === value)) cells.push([String(value), value]);
  if (node.default == null) cells.unshift([say(node.required ? "choose" : "not_given"), null]);
  const onchange = ({ target }) => set(cells[target.selectedIndex][1] === null ? "" : cells[target.selectedIndex]);
  const options = cells.map(([label, each]) => h("option", { selected: each === value }, label[0].toUpperCase() + label.slice(1)));
  return { input: h("select", { disabled, onchange }, options) };
}

function boolean(node, cell, set, disabled) {
  const onchange = ({ target }) => set(node.choices.find(([, value]) => value === target.checked));
  return { input: h("input", { type: "checkbox", checked: Boolean(Array.isArray(cell) ? cell[1] : node.default), disabled, onchange }) };
}

/** Unknown is a blank cell, none met is null, and a space is a depth still to be typed. */
function water(node, cell, set, readonly, id) {
  const { input } = typed(node, cell, (typedCell) => set(textOf(typedCell) ? typedCell : " "), readonly);
  const state = textOf(cell) ? 2 : Array.isArray(cell) ? 1 : 0;
  input.hidden = state !== 2;
  input.value = input.value.trim();
  const onchange = ({ target }) => {
    input.hidden = target.selectedIndex !== 2;
    set(["", ["", null], input.value || " "][target.selectedIndex]);
  };
  const states = ["water_unknown", "water_none", "water_depth"].map((code, at) => h("option", { selected: at === state }, say(code)));
  const select = h("select", { id: `${id}-state`, "aria-label": node.label, disabled: readonly, onchange }, states);
  return { input, shown: h("div", { class: "pair" }, select, input) };
}

const CONTROLS = { choice, boolean, water };
