// The page that needs no server. It uses no form, address or storage, which an LMS's frame may forbid.
const data = JSON.parse(document.getElementById("data").textContent);
const readNumber = numberReader(data.rules);
const [contents, problem, again] = ["contents", "problem", "again"].map((id) => document.getElementById(id));
const anyBelow = (count) => Math.floor(Math.random() * count);
let variants = [];
let place = 0;

async function openProblem(id) {
  const bytes = Uint8Array.from(atob(data.problems[id]), (letter) => letter.charCodeAt(0));
  variants = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  showVariant(0);
}

function showVariant(at) {
  place = at % variants.length;
  problem.innerHTML = variants[place].html;
  document.getElementById("place").textContent = `Variant ${place + 1} of ${variants.length}`;
  problem.querySelector("[data-next]").hidden = variants.length < 2;
  problem.querySelector(".bar").hidden = !Object.keys(variants[place].keys).length;
  turnTo(problem);
}

function turnTo(page) {
  for (const one of [contents, problem]) one.hidden = one !== page;
  again.hidden = page !== problem || variants.length < 2;
  page.querySelector("h1").focus({ preventScroll: true });
  scrollTo(0, 0);
}

function isWithin(value, [low, high]) {
  const slack = 1e-12 * Math.max(Math.abs(low), Math.abs(high));
  return value >= low - slack && value <= high + slack;
}

function judgeNumber(key, [field]) {
  const { outcome, value, echo, why } = readNumber(field.value, key.unit);
  if (outcome !== "value") return { status: "blank", notice: why };
  if (isWithin(value, key.band)) return { status: "correct", echo };
  const middle = (key.band[0] + key.band[1]) / 2;
  const shifted = value / 10 ** Math.round(Math.log10(value / middle));
  const remark =
    key.mistakes.find((mistake) => isWithin(value, mistake.band))?.say ??
    (isWithin(-value, key.band) ? data.slips.sign : null) ??
    (isWithin(shifted, key.band) && Math.abs(shifted / middle - 1) <= 0.02 ? data.slips["power of ten"] : null);
  return { status: remark === null ? "wrong" : "mistake", echo, remark };
}

function judgeChoice(key, fields) {
  const chosen = key.options.filter((_, at) => fields[at].checked);
  if (!chosen.length) return { status: "blank" };
  const wrong = chosen.filter((option) => !option.right);
  if (wrong.length) return { status: "wrong", remark: wrong.map((option) => option.why).join(" ").trim() };
  const isWhole = fields[0].type === "radio" || chosen.length === key.options.filter((option) => option.right).length;
  return isWhole ? { status: "correct" } : { status: "mistake", remark: "Not every right option is chosen." };
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

function resultOf({ status, notice, echo, remark }) {
  if (status === "blank") return notice ? element("p", { className: "notice" }, notice) : "";
  return element("div", { className: `verdict ${status}` },
    element("p", {}, element("strong", {}, data.headlines[status])),
    echo && element("p", { className: "echo" }, `Read as ${echo}`),
    remark && element("p", { className: "prose", innerHTML: remark }));
}

function check() {
  const keys = Object.entries(variants[place].keys);
  for (const [label, key] of keys) {
    const section = problem.querySelector(`.edited[data-label="${label}"]`);
    if (!section) continue;
    const judged = (key.options ? judgeChoice : judgeNumber)(key, section.querySelectorAll("input"));
    section.classList.remove("edited");
    section.dataset.status = judged.status;
    section.querySelector(".result").replaceChildren(resultOf(judged));
  }
  const right = problem.querySelectorAll('[data-status="correct"]').length;
  problem.querySelector(".summary").textContent = `${right} of ${keys.length} right`;
}

addEventListener("click", (event) => {
  const target = event.target.closest("a, button");
  if (!target) return;
  event.preventDefault();
  const links = target.closest("section")?.querySelectorAll("[data-problem]");
  if ("topic" in target.dataset) openProblem(links[anyBelow(links.length)].dataset.problem);
  else if ("problem" in target.dataset) openProblem(target.dataset.problem);
  else if ("next" in target.dataset) showVariant(place + 1);
  else if ("home" in target.dataset) turnTo(contents);
  else if (target.id === "check") check();
});
problem.addEventListener("input", (event) => event.target.closest(".part").classList.add("edited"));
problem.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && check());
