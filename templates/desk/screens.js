// Sets each screen up, and puts the next one in its place, which is quicker than loading a page.
"use strict";

const NO_REPLY = "The desk did not answer, so this may not be saved. Check that quizgen mark is running, and try again.";
// Nobody can judge a screen in less time than this, so a decision that comes sooner is a doubled key or click.
const GLANCE_MS = 350;
let picturesAhead = [], shownAt = 0;

// Enter accepts a whole screenful, so whatever does not fit the window is left for the next one.
function fitScreenful() {
  const cards = [...document.querySelectorAll("[data-screenful] li")];
  const isUnseen = (card) => card.offsetTop > cards[0].offsetTop && card.offsetTop + card.offsetHeight > innerHeight;
  for (const card of cards.filter(isUnseen)) card.remove();
}

function setUpFilter(field) {
  field.addEventListener("input", () => {
    const wanted = field.value.toLowerCase();
    for (const row of document.querySelectorAll("tbody tr")) row.hidden = !row.textContent.toLowerCase().includes(wanted);
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") document.querySelector("tbody tr:not([hidden]) a")?.click();
  });
}

// The server prepares the next screen while this one is being looked at, and names its pictures.
async function fetchAhead(address) {
  const reply = await fetch(address, { headers: { Accept: "application/json" } }).catch(() => null);
  if (!reply?.ok || reply.redirected) return;
  picturesAhead = (await reply.json()).map((src) => Object.assign(new Image(), { src }));
  picturesAhead[0]?.decode().catch(() => null);
}

function setUpScreen() {
  shownAt = performance.now();
  fitScreenful();
  setUpMarking();
  document.querySelectorAll("[data-filter]").forEach(setUpFilter);
  document.querySelector("input[autofocus]")?.select();
  const ahead = document.querySelector("[data-ahead]")?.dataset.ahead;
  if (ahead) setTimeout(fetchAhead, 200, ahead);
}

async function submitInPlace(form, submitter) {
  try {
    const reply = await fetch(form.action, { method: "POST", body: new URLSearchParams(new FormData(form, submitter)) });
    const next = new DOMParser().parseFromString(await reply.text(), "text/html");
    document.title = next.title;
    document.body.replaceWith(next.body);
    scrollTo(0, 0);
    document.querySelector("[autofocus]")?.focus();
    setUpScreen();
    history.pushState(null, "", reply.url);
  } catch {
    alert(NO_REPLY);
  }
  isLeaving = false;
}

// The code follows "#" in a link, so that it reaches no log. It is taken out of the history at once.
function enterByLink() {
  const entry = document.getElementById("entry");
  if (!entry || location.hash.length < 2) return;
  entry.elements.code.value = location.hash.slice(1);
  history.replaceState(null, "", location.pathname);
  entry.submit();
}

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (submitter?.hasAttribute("data-download")) return;
  const decides = form.matches("[data-in-place], [data-screenful], [data-decides]") && submitter?.value !== "skip";
  if (isLeaving || (decides && performance.now() - shownAt < GLANCE_MS)) return event.preventDefault();
  isLeaving = true;
  if (submitter?.dataset.busy) submitter.textContent = submitter.dataset.busy;
  if (form.hasAttribute("data-in-place")) {
    event.preventDefault();
    submitInPlace(form, submitter);
  }
});

window.addEventListener("pageshow", () => {
  isLeaving = false;
});
window.addEventListener("popstate", () => location.hash || location.reload());
window.addEventListener("hashchange", enterByLink);
enterByLink();
setUpScreen();
