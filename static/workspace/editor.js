// The page's form: it holds the draft, has the server check it as the user types, and saves it. It calculates nothing.

import { clashNotice } from "./clash.js";
import { button, h, nameOf, say, words } from "./dom.js";
import { dropDraft, forget, keepDraft, takeDraft } from "./drafts.js";
import { build } from "./fields.js";

const PAUSE_MS = 350;

const part = (name) => document.getElementById(`editor-${name}`);
const same = (a, b) => a === b || JSON.stringify(a ?? "") === JSON.stringify(b ?? "");

/** A copy with the value in place, so that the saved draft stays as it was. */
function put(draft, [step, ...rest], value) {
  const copy = Array.isArray(draft) ? [...draft] : { ...draft };
  copy[step] = rest.length ? put(draft?.[step], rest, value) : value;
  return copy;
}

class Form {
  constructor(sent) {
    Object.assign(words, sent.words);
    Object.assign(this, { controls: new Map(), errors: [], notes: [], queries: [], asked: 0 });
    this.take(sent);
    this.listen();
    this.draw();
    const kept = !sent.readonly && takeDraft(sent.key, sent.earlier_keys);
    if (kept) this.restore(kept);
  }

  /** Stand on this page of the server's, with these keys changed. */
  take(sent, changes = {}, version = sent.version) {
    if (this.sent && this.sent.key !== sent.key) dropDraft(this.sent.key);
    Object.assign(this, { sent, version, readonly: sent.readonly, draft: { ...sent.draft, ...changes } });
    for (const select of document.querySelectorAll("[data-family]")) {
      Object.assign(select, { value: sent.units[select.dataset.family], disabled: false });
    }
  }

  get(path) {
    return path.reduce((draft, step) => draft?.[step], this.draft);
  }

  set(path, value) {
    this.draft = put(this.draft, path, value);
    this.hasStayed = this.isSaved = false;
    this.asked += 1;
    this.passed("typed");
    this.tell();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), PAUSE_MS);
  }

  /** The keys that differ from what is saved. */
  get changes() {
    const keys = this.sent.layout.children.map(({ key }) => key).filter((key) => !same(this.draft[key], this.sent.draft[key]));
    return Object.fromEntries(keys.map((key) => [key, this.draft[key] ?? null]));
  }

  get isDirty() {
    return Object.keys(this.changes).length > 0;
  }

  /** False where there is typing that the browser would not hold. */
  keep() {
    if (this.isDirty) return keepDraft(this.sent.key, { ...this.typed, address: this.sent.url });
    dropDraft(this.sent.key);
    return true;
  }

  /** Folds and grids carry on as they were. Not so `afresh`: once a list's items have moved, a grid's undo is another's.
   * Once the form is `merged` with what others saved, an undo would take their work back, so there is none. */
  draw({ afresh = false, merged = false } = {}) {
    const focused = document.activeElement.id;
    const folds = [...part("fields").querySelectorAll(afresh ? "details[id$=-expert]" : "details[id]")].map(({ id, open }) => [id, open]);
    const grids = afresh ? [] : [...this.controls].filter(([, control]) => control.sheet);
    this.controls.clear();
    part("fields").replaceChildren(...build(this.sent.layout, this));
    for (const [id, open] of folds) document.getElementById(id)?.toggleAttribute("open", open);
    for (const [name, old] of grids) this.controls.get(name)?.resume?.(old, !merged && this.drawnUnits === nameOf(Object.values(this.sent.units)));
    this.drawnUnits = nameOf(Object.values(this.sent.units));
    document.getElementById(focused)?.focus({ preventScroll: true });
    this.mark();
  }

  async post(address, body) {
    const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? this.sent.token;
    const headers = { "Content-Type": "application/json", "X-CSRFToken": token };
    try {
      const response = await fetch(address, { method: "POST", headers, body: JSON.stringify(body), redirect: "manual" });
      if (response.type === "opaqueredirect" || response.status === 403) {
        const login = `${this.sent.addresses.login}?next=${encodeURIComponent(location.pathname + location.search)}`;
        return this.warn("answered", say("expired"), " ", h("a", { href: login, "data-leaves": "unsaved" }, say("log_in")));
      }
      if (!response.headers.get("Content-Type")?.includes("json")) {
        // A page of ours that says what went wrong, such as a full disk.
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        return this.warn("answered", page.querySelector("main h1 + p")?.textContent ?? say("offline"));
      }
      const answer = await response.json();
      this.passed("answered");
      return answer;
    } catch {
      this.warn("answered", say("offline"));
    }
  }

  /** All that the server needs in order to read the typing. */
  get typed() {
    return { draft: this.changes, units: this.sent.units, version: this.version };
  }

  ask(action, more = {}) {
    return this.post(this.sent.url, { action, ...this.typed, ...more });
  }

  split(block) {
    return this.post(this.sent.addresses.paste, block);
  }

  /** A notice stands `until` the server has "answered", more is "typed", the draft is "mended", or at the latest it is "settled". */
  warn(until, ...content) {
    this.warnsUntil = until;
    part("news").replaceChildren(h("p", { class: "notice warning" }, content));
  }

  passed(stage) {
    if (stage === "settled" || stage === this.warnsUntil) part("news").replaceChildren();
  }

  /** True if the panel now shows what the form holds. */
  async check() {
    clearTimeout(this.timer);
    this.keep();
    const asked = ++this.asked;
    const answer = await this.ask("check");
    if (!answer || asked !== this.asked) return false;
    Object.assign(this, { errors: answer.errors, notes: answer.notes });
    this.query(answer.queries ?? []);
    if (!this.errors.length) this.passed("mended");
    this.preview(answer.panel);
    this.relay(answer.layout);
    this.mark();
    return !this.errors.length;
  }

  /** Values that can be saved, but are so unlikely that a save stops for them until the user says to `go` on. */
  query(queries, go = null) {
    if (!go && same(queries, this.queries)) return;
    this.queries = queries;
    const notice = h("div", { class: "notice warning", tabindex: -1 }, queries.map((text) => h("p", {}, text)), go && button(say("save_anyway"), go));
    part("queries").replaceChildren(...(queries.length ? [notice] : []));
    if (go) notice.focus();
  }

  /** A load case that is declared adds columns to a grid. Only that grid is redrawn, so typing goes on elsewhere. */
  relay(layout) {
    if (!layout) return;
    this.sent.layout = layout;
    for (const node of layout.children) {
      const grid = this.controls.get(nameOf([node.key]));
      if (node.type === "table" && !same(grid.node, node)) grid.adopt(node);
    }
  }

  /** The panel is the server's own HTML. While the draft has errors, the last good one stays and says so. */
  preview(html) {
    // A button that is replaced between the press and the release would lose its click.
    if (!this.isSending && part("panel").querySelector("button:active")) return;
    if (html !== undefined) part("panel").innerHTML = html;
    part("behind").hidden = html !== undefined || !part("panel").querySelector(":scope > :not(.empty)");
  }

  /** Give each control its errors. What is merely not typed yet is no error until the user saves. */
  mark() {
    const eager = this.hasTried || !this.sent.submit;
    const shown = this.errors.filter(({ code }) => eager || code !== "input.missing");
    const errors = new Map();
    this.placed = shown.map((error) => {
      let depth = error.path.length;
      while (depth && !this.controls.has(nameOf(error.path.slice(0, depth)))) depth -= 1;
      const name = nameOf(error.path.slice(0, depth));
      if (!errors.has(name)) errors.set(name, []);
      errors.get(name).push({ ...error, rest: error.path.slice(depth) });
      return [this.controls.get(name), error.path.slice(depth), depth ? error.message : ""];
    });
    const notes = new Map(this.notes.map(([path, note]) => [nameOf(path), note]));
    for (const [name, control] of this.controls) {
      control.show(errors.get(name) ?? [], notes.get(name));
      for (let fold = errors.has(name) && control.element.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
    }
    part("faults").replaceChildren(...(errors.get(nameOf([])) ?? []).slice(0, 3).map(({ message }) => h("p", { class: "notice error" }, message)));
    this.tell();
  }

  tell() {
    const { isDirty } = this;
    part("discard").hidden = !isDirty;
    if (!this.sent.submit) return;
    const count = this.placed?.length;
    // The bar stays in view, and may cover the words that stand under a faulty field.
    part("first-fault").textContent = this.placed?.[0]?.[2] ?? "";
    const state = count ? say("to_mend", { count }) : isDirty ? say("unsaved") : this.isSaved ? say("saved") : "";
    if (part("state").textContent === state) return;
    part("state").replaceChildren(count ? button(state, () => this.goToError(), "link danger") : state);
  }

  goToError() {
    const [control, rest] = this.placed[0] ?? [];
    control?.focus(rest);
  }

  /** True once it is saved. `next` leaves the page then. `answers` are the user's to an earlier try. */
  async save(next, answers = {}) {
    if (!this.sent.submit || this.isSaving || this.isLeaving) return false;
    clearTimeout(this.timer);
    this.keep();
    this.asked += 1;
    this.isSaving = this.hasTried = true;
    part("state").textContent = say("saving");
    const sent = this.draft;
    const answer = await this.ask("save", answers);
    this.isSaving = false;
    if (answer?.merged === undefined) return this.refused(answer, sent, answers, (more) => this.save(next, { ...answers, ...more }));
    this.passed("settled");
    part("clash").replaceChildren();
    this.query([]);
    Object.assign(this, { errors: [], notes: [], hasTried: false, isSaved: true });
    // What was typed while the save was on its way stays in the form. If others' work came in with the save, that
    // typing does not hold it, so it gets no version: the next save then asks about every cell that differs.
    const since = Object.fromEntries(Object.entries(this.draft).filter(([key, each]) => each !== sent[key]));
    const page = answer.page?.form ?? { ...this.sent, draft: this.draft };
    this.take(page, since, answer.merged && Object.keys(since).length ? null : page.version);
    this.keep();
    if (next ?? answer.go) {
      // A link that only downloads leaves the page where it is, so only the server's own address ends the saving.
      this.isLeaving = !next;
      if (next) next();
      else return location.assign(answer.go) ?? true;
    }
    if (!answer.page) return true;
    this.preview(answer.page.panel);
    this.draw({ merged: answer.merged });
    if (answer.news) this.warn("typed", answer.news);
    return true;
  }

  refused(answer, sent, answers, again) {
    Object.assign(this, { errors: answer?.errors ?? [], notes: answer?.notes ?? [] });
    if (answer) part("clash").replaceChildren();
    this.relay(answer?.layout);
    this.mark();
    this.goToError();
    if (answer?.queries) this.query(answer.queries, () => again({ confirmed: answer.queries }));
    if (answer?.clash) {
      part("clash").replaceChildren(clashNotice(answer.clash, answer.cells, answers.choices, (choices) => again({ choices })));
      part("clash").firstChild.focus();
    }
    if (answer?.misfit && sent === this.draft) {
      this.take(answer.page.form, answer.draft);
      this.draw({ afresh: true });
      this.warn("mended", answer.misfit);
      this.check();
    }
    return false;
  }

  async restore({ draft, units, version, key, address, name }) {
    if (same(units, this.sent.units) && same(version, this.sent.version)) this.take(this.sent, draft);
    // A draft that was typed before its item was renamed knows it by the earlier name.
    else if (!(await this.restate({ draft, units, version }, key === this.sent.key ? this.sent.url : address))) return;
    if (this.keep()) forget(name);
    this.draw({ afresh: true });
    if (this.isDirty && this.sent.submit) this.warn("settled", say("restored"));
    this.check();
  }

  /** Have the server put a draft into the user's present units, and on what is stored now. */
  async restate(typed, address = this.sent.url) {
    const before = this.draft;
    const answer = await this.post(address, { action: "restate", ...typed });
    if (!answer) return null;
    // Typing that went on meanwhile is worth more than the answer.
    if (before !== this.draft) return this.restate(this.typed);
    this.take(answer.page.form, answer.draft);
    return { ...answer, typed, address };
  }

  /** With nothing typed, the form shows what is stored now. */
  async catchUp() {
    const { version } = this;
    const answer = this.sent.submit && !this.isDirty && (await this.restate(this.typed));
    if (!answer || same(version, this.version)) return;
    this.preview(answer.page.panel);
    this.draw({ afresh: true });
  }

  /** Numbers that were typed with no unit are converted, unless the user then says that they were in the new one. */
  async changeUnits({ dataset: { family }, value }) {
    const was = this.sent.units[family];
    const saved = await this.post(this.sent.addresses.units, { ...this.sent.units, [family]: value });
    const answer = saved && (await this.restate(this.typed));
    if (!answer) return;
    const show = () => {
      this.passed("typed");
      this.draw({ merged: true });
      this.check();
    };
    const reread = async () => (await this.restate({ ...answer.typed, units: this.sent.units }, answer.address)) && show();
    show();
    if (this.sent.units[family] !== value) this.warn("mended", say("units_wait"));
    else if (answer.converted) this.warn("typed", say("converted", { count: answer.converted, was, now: value }), " ", button(say("were_in", { now: value }), reread));
  }

  /** Leaving saves first, so that nobody compares without what they have just typed. */
  get mustSave() {
    return Boolean(this.sent.submit && part("form").dataset.savesOnLeaving) && this.isDirty;
  }

  async follow(event) {
    const link = event.target.closest("a[href]");
    const leaves = link && !link.hash && !link.target && !link.dataset.leaves && !(event.ctrlKey || event.metaKey || event.shiftKey);
    if (!leaves || this.hasStayed || !this.mustSave) return;
    event.preventDefault();
    if (await this.save(() => location.assign(link.href))) return;
    this.hasStayed = true;
    if (this.errors.length) this.warn("mended", say("stayed"));
  }

  listen() {
    part("form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.sent.submit) this.save();
      else this.check();
    });
    part("discard").addEventListener("click", () => {
      if (this.sent.submit && !confirm(say("discard_sure"))) return;
      this.take(this.sent);
      part("clash").replaceChildren();
      Object.assign(this, { errors: [], notes: [], hasTried: false });
      this.passed("settled");
      this.draw();
      this.check().then(() => this.catchUp());
    });
    for (const select of document.querySelectorAll("[data-family]")) select.addEventListener("change", () => this.changeUnits(select));
    document.addEventListener("click", (event) => this.follow(event));
    for (const form of document.querySelectorAll("[data-after-saving]")) {
      form.addEventListener("submit", (event) => {
        if (!this.mustSave) return;
        event.preventDefault();
        // A choice that could not be sent must not look made.
        this.save(() => form.submit()).then((saved) => saved || form.reset());
      });
    }
    // The panel's own form holds the inputs of the last check, which may be behind the typing.
    part("panel").addEventListener("submit", async (event) => {
      if (!event.target.matches("[data-after-checking]")) return;
      event.preventDefault();
      if (this.isSending) return;
      this.isSending = true;
      if (await this.check()) part("panel").querySelector("[data-after-checking]").submit();
      else this.goToError();
      this.isSending = false;
    });
    new ResizeObserver(([{ target }]) => {
      document.documentElement.style.setProperty("--bar", `${this.sent.submit ? target.offsetHeight : 0}px`);
    }).observe(part("bar"));
    // A page that comes back from the browser's memory may have been saved on leaving.
    addEventListener("pageshow", (event) => event.persisted && location.reload());
    document.addEventListener("keydown", (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || !this.sent.submit) return;
      event.preventDefault();
      this.save();
    });
    addEventListener("pagehide", () => this.keep());
    addEventListener("beforeunload", (event) => this.keep() || event.preventDefault());
  }
}

new Form(JSON.parse(part("data").textContent));
