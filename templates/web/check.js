// The pages work as plain forms. This signs in from a link, and checks answers without reloading.
"use strict";

function enterFromLink() {
  const entry = document.getElementById("entry");
  const code = location.hash.slice(1);
  if (!entry || !/^[0-9A-Z]{4}(-[0-9A-Z]{4}){2,}$/i.test(code)) return;
  history.replaceState(null, "", location.pathname);
  entry.elements.code.value = code;
  entry.submit();
}
addEventListener("hashchange", enterFromLink);
enterFromLink();

const form = document.getElementById("answers");
const summary = form?.querySelector(".summary");
const answerIn = (data, label) => data.getAll(label).join(", ").replaceAll("\r\n", "\n");
let isBusy = false;

function showPart(label, part, isUntouched) {
  const section = form.querySelector(`[data-label="${label}"]`);
  const result = section.querySelector(".result");
  const was = form.elements[`was-${label}`];
  const wasEdited = section.classList.contains("edited");
  for (const field of section.querySelectorAll(`[name="${label}"]`)) {
    const isOption = field.type === "radio" || field.type === "checkbox";
    if (was && isUntouched && !part.refused) {
      if (isOption) field.checked = part.typed.split(", ").includes(field.value);
      else field.value = part.typed;
    }
    field[isOption ? "disabled" : "readOnly"] = part.locked;
    field.setAttribute("aria-invalid", part.refused);
  }
  if (was) was.value = part.typed;
  if (isUntouched) section.classList.remove("edited");
  section.dataset.status = part.status;
  // Rewriting a live region reads it out again, so those that have not changed are left alone.
  const fresh = Object.assign(document.createElement("div"), { innerHTML: part.html });
  if (!wasEdited && fresh.textContent.trim() === result.textContent.trim()) return null;
  result.replaceChildren(...fresh.childNodes);
  return result;
}

function say(text, isFault) {
  summary.textContent = text;
  summary.classList.toggle("fault", isFault);
}

async function check(event) {
  event.preventDefault();
  if (isBusy) return;
  isBusy = true;
  say("Sending…", false);
  const sent = new FormData(form);
  try {
    const response = await fetch(form.action, {
      method: "POST",
      body: new URLSearchParams(sent),
      headers: { Accept: "application/json" },
      signal: AbortSignal.timeout?.(30000),
    });
    const reply = await response.json();
    if (reply.error) return say(reply.error, true);
    const now = new FormData(form);
    const changed = Object.entries(reply.parts).map(([label, part]) =>
      showPart(label, part, answerIn(now, label) === answerIn(sent, label)),
    );
    const refused = Object.keys(reply.parts).filter((label) => reply.parts[label].refused);
    if (!response.ok) say("Not saved: this question is closed.", true);
    else if (refused.length) say(`Could not read ${refused.map((label) => `(${label.at(-1)})`).join(", ")}.`, true);
    else say(reply.summary, false);
    changed.find(Boolean)?.scrollIntoView({ block: "nearest" });
    if (reply.solution) {
      document.getElementById("solution-link")?.removeAttribute("hidden");
      document.getElementById("give-up")?.remove();
    }
  } catch {
    say("No reply from the server, so this may not be saved. Send it again: that costs nothing.", true);
  } finally {
    isBusy = false;
  }
}

form?.addEventListener("submit", check);
form?.addEventListener("input", (event) => event.target.closest(".part").classList.add("edited"));
addEventListener("beforeunload", (event) => {
  if (form?.hasAttribute("data-keep") && form.querySelector(".edited")) event.preventDefault();
});
