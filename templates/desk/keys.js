// The keyboard. Pressing a key does what clicking the element with that `data-key` does.
"use strict";

let isLeaving = false;

function isTyping(element) {
  return element.matches("input:not([type=checkbox]), textarea, select");
}

function fieldsOf(form) {
  return [...form.querySelectorAll("input:not([type=hidden])")];
}

function focusOn(field) {
  field.focus();
  field.select();
}

// In a form of many fields, the arrows move between them. Returns whether the key was used.
function moveInForm(event) {
  const field = event.target, form = field.form;
  if (!form || !form.matches("[data-screenful], [data-box-after-box]")) return false;
  const fields = fieldsOf(form), place = fields.indexOf(field);
  let next;
  if (event.key === "Enter" && event.shiftKey) {
    field.closest("li")?.querySelector("[data-aside]")?.click();
  } else if (event.key === "Enter") {
    const later = event.ctrlKey || event.metaKey ? [] : fields.slice(place + 1);
    const isWanted = (one) => !one.value && !one.matches("[data-optional]");
    next = form.matches("[data-screenful]") ? later.find(isWanted) : later[0];
    if (!next) form.requestSubmit();
  } else if (["ArrowDown", "ArrowUp"].includes(event.key) && !field.list) {
    next = fields[place + (event.key === "ArrowDown" ? 1 : -1)];
  } else {
    return false;
  }
  if (next) focusOn(next);
  return true;
}

function pressShortcut(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (event.key === "Enter" && event.target.closest("a, button, summary")) return false;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const element = [...document.querySelectorAll("[data-key]")].find((one) => one.dataset.key.split(" ").includes(key));
  if (!element) return false;
  if (isTyping(element)) focusOn(element);
  else if (!event.repeat || element.dataset.zoom) element.click();
  return true;
}

document.addEventListener("keydown", (event) => {
  // A key that is held down, or pressed before the next page has come, must not decide anything unseen.
  if (event.key === "Enter" && (event.repeat || isLeaving)) return event.preventDefault();
  if (isLeaving || event.isComposing) return;
  if (event.key === "Escape") return event.target.blur();
  if (isTyping(event.target) ? moveInForm(event) : pressShortcut(event)) event.preventDefault();
});

window.addEventListener("beforeunload", (event) => {
  const form = document.querySelector("[data-box-after-box]");
  if (form && !isLeaving && fieldsOf(form).some((one) => one.value !== one.defaultValue)) event.preventDefault();
});
