// Reads a typed number as quizgen.marking.typed does, from the tables and patterns that it exports.
"use strict";

function numberReader(rules) {
  const whole = (name) => new RegExp(`^(?:${rules.patterns[name]})$`);
  const [quantity, eitherWay] = [whole("quantity"), whole("eitherWay")];
  const factor = new RegExp(rules.patterns.factor, "g");
  const rewrite = (text, list) => list.reduce((t, [old, by]) => t.replace(new RegExp(old, "gi"), by), text).trim();
  const translate = (text, table) => [...text].map((letter) => table[letter] ?? letter).join("");
  const same = (a, b) => a.every((power, at) => power === b[at]);
  const least = (items, cost) => items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
  const rounded = (value, figures) => Number(value.toPrecision(figures));
  const show = (value, unit, figures = 10) => rounded(value, figures) + (unit && unit !== "°" ? " " : "") + unit;

  function clean(text) {
    const raised = new RegExp(`\\^?([${Object.keys(rules.superscripts).join("")}]+)`, "g");
    const flat = translate(text, rules.characters).replace(raised, (_, run) => "^" + translate(run, rules.superscripts));
    return rewrite(flat, rules.rewrites);
  }

  function readDigits(digits, mark, isScientific) {
    let marks = [".", ","].filter((one) => whole(one).test(digits));
    if (!eitherWay.test(digits)) marks = marks.slice(0, 1);
    else if (digits.includes(",")) marks = mark ? [mark] : [",", "."];
    else if (mark !== "," || isScientific) marks = ["."];
    return marks.map((one) => digits.replace(one === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  }

  function numbersIn(found, mark) {
    const sign = found.sign === "-" ? -1 : 1;
    const decimal = (text = "0") => Number(text.replace(",", "."));
    if (found.degrees) return [sign * (decimal(found.degrees) + decimal(found.minutes) / 60 + decimal(found.seconds) / 3600)];
    if (found.whole) return [sign * (Number(found.whole) + found.over / found.under)];
    const power = (found.bare ?? found.power ?? "").replaceAll(" ", "");
    if (Math.abs(power) > 150) return [];
    const bottoms = readDigits(found.divisor ?? "1", mark).map(Number).filter(Boolean);
    const tops = readDigits(found.digits ?? "1", mark, power !== "");
    return tops.flatMap((top) => bottoms.map((bottom) => (sign * Number(`${top}e${power || 0}`)) / bottom));
  }

  function namesOf(word) {
    const spelt = rules.spellings.filter(([spelling]) => spelling.toLowerCase() === word.toLowerCase());
    const exact = spelt.find(([spelling]) => spelling === word)?.[1];
    return [...new Set(spelt.map(([, name]) => name))].map((name) => [name, name === exact]).sort((a, b) => b[1] - a[1]);
  }

  // A word is one unit, or two run together.
  function wordMeanings(word, power, sign) {
    const meanings = namesOf(word).map(([name, exact]) => (
      { powers: [[name, power * sign]], exact, believable: word !== "a" && (exact || word.length > 1) }));
    for (let cut = 1; cut < word.length; cut++)
      for (const [first, firstExact] of namesOf(word.slice(0, cut)))
        for (const [last, lastExact] of namesOf(word.slice(cut))) {
          const exact = firstExact && lastExact;
          const believable = exact && first === word.slice(0, cut) && last === word.slice(cut);
          if (first !== last) meanings.push({ powers: [[first, sign], [last, power * sign]], exact, believable });
        }
    return meanings;
  }

  function meaningsOf(text) {
    const words = [];
    for (const [at, group] of text.split("/").entries()) {
      if (at === 0 && text.includes("/") && ["", "1"].includes(group.trim())) continue;
      if (!group || group.replace(factor, "")) return [];
      for (const [, word, power] of group.matchAll(factor)) words.push(wordMeanings(word, Number(power ?? 1), at ? -1 : 1));
    }
    if (!words.length || words.length > 5) return [];
    const join = (a, b) => ({ powers: [...a.powers, ...b.powers], exact: a.exact && b.exact, believable: a.believable && b.believable });
    return words.reduce((all, next) => all.flatMap((a) => next.map((b) => join(a, b))).slice(0, 100));
  }

  function factorTo(box, meaning) {
    const weight = (name) => (name !== "kg" || same(box.powers, rules.stress) ? rules.weights[name] ?? name : name);
    for (const powers of [meaning.powers, meaning.powers.map(([name, power]) => [weight(name), power])]) {
      const size = powers.reduce((total, [name, power]) => total * rules.units[name][0] ** power, 1);
      const kind = box.powers.map((_, at) => powers.reduce((sum, [name, power]) => sum + rules.units[name][1][at] * power, 0));
      if (same(kind, box.powers) && size > 1e-60 && size < 1e60) return size / box.size;
    }
  }

  function exactSize(text, box) {
    const exactFactor = new RegExp(rules.exactFactor, "g");
    let [size, kind, count] = [1, box.powers.map(() => 0), 0];
    for (const [at, group] of text.split("/").entries()) {
      if (at === 0 && text.includes("/") && ["", "1"].includes(group.trim())) continue;
      if (!group || group.replace(exactFactor, "")) return;
      for (const [, word, typedPower] of group.matchAll(exactFactor)) {
        const [powers, sizes] = rules.exactUnits.find(([, sizes]) => Object.hasOwn(sizes, word)) ?? [];
        if (!powers || ++count > 5) return;
        const power = Number(typedPower ?? 1) * (at ? -1 : 1);
        size *= sizes[word] ** power;
        kind = kind.map((sum, base) => sum + powers[base] * power);
      }
    }
    if (same(kind, box.powers) && size > 1e-60 && size < 1e60) return size;
  }

  // The units beyond the common ones count only with their exact capitals, and only if they fit the box.
  function readExactly(typed, box) {
    const text = typed.replace(new RegExp(rules.degrees, "gi"), (_, c, f) => " deg" + (c ?? f).toUpperCase()).trim();
    if (Object.hasOwn(box.scales, text)) return { factors: [box.scales[text][0]], offset: box.scales[text][1] };
    if (["degC", "degF"].includes(text) && box.hidesZero) return;
    const size = exactSize(text, box);
    if (size) return { factors: [size / box.size] };
    if (box.own.includes(text.replace(/[\s()]/g, "").toLowerCase())) return { factors: [1] };
  }

  function readUnit(typed, box) {
    if (!typed || box.names.includes(typed)) return { factors: [1] };
    const text = rewrite(typed, rules.unitRewrites);
    const common = readCommon(text, box);
    if (box.own.length) return readExactly(text, box) ?? { factors: common.factors };
    return common.factors.length ? common : readExactly(text, box) ?? common;
  }

  // People drop capitals but seldom add them: mg may mean Mg, while Mg means Mg.
  function readCommon(text, box) {
    const meanings = meaningsOf(text);
    const fitting = meanings.map((one) => ({ ...one, factor: factorTo(box, one) })).filter((one) => one.factor);
    if (!fitting.length) return { factors: [], isOfWrongKind: meanings.some((one) => one.believable) };
    const nearest = least(fitting, (one) => Number(Math.abs(Math.log(one.factor)).toFixed(6))).factor;
    const mega = least(fitting, (one) => one.powers.reduce((total, [name]) => total * rules.units[name][0], -1)).factor;
    const asTyped = fitting.find((one) => one.exact)?.factor;
    if (!asTyped) return { factors: Math.abs(nearest - 1) < 1e-9 ? [nearest] : [nearest, mega] };
    return { factors: asTyped === mega ? [asTyped] : [asTyped, nearest] };
  }

  return function read(typed, box, mark = null) {
    const unreadable = { outcome: "unreadable", why: "This is not a single number. Write it like 12.5, 2.5e-6 or 1/3." };
    if (typed.trim().length > rules.maxLength) return unreadable;
    const text = clean(typed.trim());
    if (/^-*$/.test(text)) return { outcome: "blank" };
    const name = text.match(new RegExp(`^${rules.patterns.name}`));
    if (name && new RegExp(rules.patterns.notAName).test(name[1])) return unreadable;
    const found = text.slice(name?.[0].length ?? 0).match(quantity)?.groups;
    const numbers = found ? numbersIn(found, mark) : [];
    if (!numbers.length) return unreadable;
    const unit = found.degrees ? "°" : found.unit;
    const { factors, isOfWrongKind, offset = 0 } = readUnit(unit, box);
    if (isOfWrongKind) return { outcome: "wrong_dimension", why: `The unit '${unit}' does not fit: the answer is ${box.kind}.` };
    if (!factors.length) return { ...unreadable, why: `'${unit}' after the number is not a known unit.` };
    const values = [...new Set(numbers.flatMap((n) => factors.map((f) => (f === 1 && !offset ? n : rounded(rounded(n * f, 14) + offset, 14)))))].sort((a, b) => a - b);
    if (!values.every(Number.isFinite)) return unreadable;
    if (values.length > 1) {
      const advice = numbers.length > 1 ? "Leave out a thousands separator, or add a zero after the decimals." : "Mind the capitals in the unit.";
      return { outcome: "ambiguous", candidates: values, why: `This could mean ${values.map((v) => show(v, box.text)).join(" or ")}. ${advice}` };
    }
    const [value] = values;
    const echo = value === numbers[0] ? show(value, box.text) : `${show(numbers[0], unit)} = ${show(value, box.text, 6)}`;
    return { outcome: "value", value, echo };
  };
}
