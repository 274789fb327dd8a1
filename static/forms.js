// Courtesies of plain forms, on every page: typing that outlives a reload, a choice that needs no button, a question
// before what cannot be undone, and a double click that counts once.

const PREFIX = "pondasi-typed ";
const DOUBLE_CLICK_MS = 1500;

const valueOf = (field) => (field.type === "checkbox" ? field.checked : field.value);

function stored(name) {
  try {
    return JSON.parse(sessionStorage[name]);
  } catch {
    return {};
  }
}

/** Typing comes back in this tab, also after a login, for as long as the server still gives what it replaced. */
function keep(form) {
  const name = PREFIX + form.dataset.keeps;
  const fields = [...form.querySelectorAll("input[name]:not([type=hidden]), select[name]")];
  const given = fields.map(valueOf);
  const typed = stored(name);
  fields.forEach((field, at) => {
    if (typed[at]?.[0] !== field.name || typed[at][1] !== given[at]) return;
    field[field.type === "checkbox" ? "checked" : "value"] = typed[at][2];
    for (let fold = field.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
  });
  form.addEventListener("input", () => setTimeout(() => {
    const changed = fields.map((field, at) => (valueOf(field) === given[at] ? null : [field.name, given[at], valueOf(field)]));
    try {
      sessionStorage[name] = JSON.stringify(changed);
    } catch {
      // The browser keeps nothing for this site, and the form works without.
    }
  }));
}

export const keepTyping = (root) => root.querySelectorAll("form[data-keeps]").forEach(keep);

keepTyping(document);

document.addEventListener("change", ({ target }) => target.closest("[data-sends-on-change]")?.requestSubmit());

document.addEventListener("click", (event) => {
  const question = event.target.closest("button[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// The server does the work once anyway. But a second click would break off the page that shows a new token or link.
let sent = null;
addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  const now = { form: event.target, fields: String(new URLSearchParams(new FormData(event.target))), by: event.submitter, at: event.timeStamp };
  if (sent && ["form", "fields", "by"].every((key) => sent[key] === now[key]) && now.at - sent.at < DOUBLE_CLICK_MS) event.preventDefault();
  else sent = now;
});
addEventListener("pageshow", () => (sent = null));
