// What the result pages add to plain links and forms. Every figure and word comes from the server.

import { keepTyping } from "../forms.js";
import "./documents.js";
import { followPlans } from "./plan.js";

const inspector = document.getElementById("inspector");

/** Put a part of a page in a box. If it cannot be had, a link to its own page takes its place. */
async function fill(box, address) {
  const url = new URL(address, location.href);
  url.searchParams.set("alone", "");
  const lang = new URLSearchParams(location.search).get("lang");
  if (lang) url.searchParams.set("lang", lang);
  box.dataset.wanted = url;
  box.ariaBusy = "true";
  const html = await fetch(url, { redirect: "manual" }).then((answer) => answer.ok && answer.text(), () => false);
  if (box.dataset.wanted !== url.href) return;
  if (html) box.innerHTML = html;
  else box.replaceChildren(Object.assign(document.createElement("a"), { href: address, textContent: box.dataset.failed }));
  keepTyping(box);
  box.ariaBusy = "false";
}

function inspect(address) {
  const box = inspector.querySelector(".opened");
  box.replaceChildren();
  if (!inspector.open) inspector.showModal();
  fill(box, address);
}

async function copy(button) {
  const field = button.form.querySelector("input[readonly]");
  field.select();
  // The clipboard is offered only on HTTPS and on this machine.
  if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
  else document.execCommand("copy");
  button.textContent = button.dataset.copied;
}

function filter(typed) {
  const words = typed.toLowerCase().split(/\s+/);
  for (const each of document.querySelectorAll("[data-words]")) each.hidden = !words.every((word) => each.dataset.words.includes(word));
  for (const shelf of document.querySelectorAll(".shelf")) shelf.hidden = !shelf.querySelector("[data-words]:not([hidden])");
  document.getElementById("none-found").hidden = Boolean(document.querySelector(".shelf:not([hidden])"));
}

document.addEventListener("toggle", ({ target }) => {
  const link = target.open && target.matches(".case") && target.querySelector("[data-loads]");
  if (link) fill(link.parentNode, link.href);
}, true);

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target === inspector) inspector.close();
  if (target.dataset.copied) copy(target);
  if (inspector && target.matches("a[data-opens]") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    inspect(target.href);
  }
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-opens]")) return;
  event.preventDefault();
  inspect(`${event.target.action}?${new URLSearchParams(new FormData(event.target))}`);
});

document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-filters]")) filter(target.value);
  const hold = target.closest(".pin .values")?.parentNode.querySelector(".hold input");
  if (hold) hold.checked = target.value.trim() !== "";
});

if (inspector) followPlans(inspect);

const approaching = new IntersectionObserver((seen) => {
  for (const { target } of seen.filter((each) => each.isIntersecting)) {
    approaching.unobserve(target);
    fill(target, target.querySelector("a").href);
  }
}, { rootMargin: "1200px" });
for (const each of document.querySelectorAll("[data-awaits]")) approaching.observe(each);

// A job's ending is told once: a reload must not download the document again.
if (document.querySelector("[data-job-ended]")) {
  const here = new URL(location.href);
  here.searchParams.delete("job");
  history.replaceState(null, "", here);
  for (const each of document.querySelectorAll("header [name=next], .units [name=back]")) each.value = here.pathname + here.search;
  document.querySelector("[data-starts]")?.click();
}
