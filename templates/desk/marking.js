// The scanned pages' zoom and scrolling, and the running total of a rubric.
"use strict";

const ZOOMS = [50, 70, 100, 140, 200, 280];

function setZoom(pages, level) {
  const down = pages.scrollTop / pages.scrollHeight;
  pages.style.setProperty("--zoom", `${ZOOMS[level]}%`);
  pages.scrollTop = down * pages.scrollHeight;
  pages.scrollLeft = (pages.scrollWidth - pages.clientWidth) / 2;
  sessionStorage.setItem("zoom", level);
}

function setUpPages(pages) {
  const level = () => Number(sessionStorage.getItem("zoom") ?? ZOOMS.indexOf(100));
  setZoom(pages, level());
  const page = pages.querySelector("[data-start]");
  if (page) pages.scrollTop = page.offsetTop + page.dataset.start * page.offsetHeight;
  for (const button of document.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => {
      setZoom(pages, Math.max(0, Math.min(ZOOMS.length - 1, level() + Number(button.dataset.zoom))));
    });
  }
  pages.focus({ preventScroll: true });
}

function showTotal(form) {
  const ticked = [...form.querySelectorAll("[name=line]:checked")];
  const share = Math.max(0, Math.min(1, ticked.reduce((sum, line) => sum + Number(line.dataset.share), 0)));
  form.elements.mark.placeholder = ticked.length ? Math.round(100 * share * form.dataset.outOf) / 100 : "";
}

function setUpRubric(form, pages) {
  showTotal(form);
  for (const line of form.querySelectorAll("[name=line]")) {
    line.addEventListener("change", () => {
      form.elements.mark.value = "";
      showTotal(form);
    });
  }
  for (const button of form.querySelectorAll("[data-comment]")) {
    button.addEventListener("click", () => {
      const field = form.elements.comment, text = button.dataset.comment;
      field.value = (field.value.includes(text) ? field.value.replace(text, "") : `${field.value} ${text}`).trim();
      pages.focus({ preventScroll: true });
    });
  }
  document.querySelector(".panel details").addEventListener("toggle", (event) => {
    if (event.target.open) focusOn(fieldsOf(event.target)[0]);
  });
}

function setUpMarking() {
  const pages = document.getElementById("pages"), form = document.getElementById("marking");
  if (pages) setUpPages(pages);
  if (form) setUpRubric(form, pages);
}
