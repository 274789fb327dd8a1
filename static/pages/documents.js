// Documents are asked for without leaving the page, so that several can be on their way at once and each arrives.

const POLL_MS = 500;
const BETWEEN_DOWNLOADS_MS = 400;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

// A browser drops a download that starts while another is still being asked for.
let downloads = Promise.resolve();
const download = (link) => (downloads = downloads.then(() => link.click()).then(() => pause(BETWEEN_DOWNLOADS_MS)));

async function made(asked, line, form) {
  const bar = element("progress", { max: 100, ariaLabel: asked.title });
  const cancel = element("button", { type: "button", className: "link", textContent: form.dataset.cancel });
  const warning = element("small", { textContent: form.dataset.noWorker, hidden: true });
  cancel.onclick = () => fetch(asked.cancel, { method: "POST", body: new FormData(form), redirect: "manual" });
  line.replaceChildren(element("span", { textContent: asked.title }), cancel, bar, warning);
  for (;;) {
    // The server may be restarting. The job outlives that, so keep asking.
    const answer = await fetch(asked.status, { redirect: "manual" }).catch(() => null);
    if (answer?.type === "opaqueredirect" || answer?.status === 404) return "failed";
    const job = answer?.ok ? await answer.json() : { pending: true, has_worker: true };
    if (!job.pending) return job.state;
    if (job.percent) bar.value = job.percent;
    warning.hidden = job.has_worker;
    await pause(POLL_MS);
  }
}

async function ask(form, button) {
  const fields = new FormData(form, button);
  const list = form.querySelector(".asked");
  const key = `${fields.get("kind")} ${fields.get("language")}`;
  const earlier = [...list.children].find((each) => each.dataset.key === key);
  if (earlier?.dataset.pending) return;
  earlier?.remove();
  const line = list.appendChild(element("li"));
  Object.assign(line.dataset, { key, pending: "yes" });
  const headers = { Accept: "application/json" };
  const answer = await fetch(form.action, { method: "POST", body: fields, headers, redirect: "manual" }).catch(() => null);
  // A refusal or a lost login is told on the page that loads next.
  const asked = answer?.ok && (await answer.json().catch(() => null));
  if (!asked) return location.reload();
  const state = asked.status ? await made(asked, line, form) : "done";
  delete line.dataset.pending;
  if (state === "cancelled") return line.remove();
  if (state !== "done") return location.assign(asked.page);
  const link = element("a", { href: asked.download, download: "", textContent: asked.title });
  line.replaceChildren(element("span", { textContent: "✓", className: "done" }), link);
  download(link);
}

for (const form of document.querySelectorAll("[data-downloads]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    ask(form, event.submitter);
  });
}

/** A report that is made as it is asked for. A second click would break off the first, were it a plain form. */
async function fetched(form, button) {
  button.disabled = true;
  const fields = new URLSearchParams([...new FormData(form), [button.name, button.value]]);
  const answer = await fetch(`${form.action}?${fields}`, { redirect: "manual" }).catch(() => null);
  const name = answer?.ok && answer.headers.get("Content-Disposition")?.match(/filename="(.*)"/)?.[1];
  if (!name) return location.reload();
  await download(element("a", { href: URL.createObjectURL(await answer.blob()), download: name }));
  button.disabled = false;
}

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-fetches]")) return;
  event.preventDefault();
  fetched(event.target, event.submitter);
});
