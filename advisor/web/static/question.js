// The card with one question. Its form gives a reply of choices, values or rows.

import { button, el, fill } from "./dom.js";
import { ask } from "./server.js";

const wanted = (field, first) =>
  !field.only_for.length || field.only_for.some((end) => first.trim().toLowerCase().endsWith(end));

function textBox(field, key, text, place) {
  const label = place ? `${field.label} at ${place}` : field.label;
  const attributes = { name: key, value: text, placeholder: `e.g. ${field.example}`, autocomplete: "off", spellcheck: "false" };
  const input = el("input", { type: "text", maxlength: 500, ...attributes });
  return { input, box: el("label.field", {}, el("span", {}, label, field.unit && el("small", {}, ` ${field.unit}`)), input) };
}

function choiceList(question) {
  const type = question.several ? "checkbox" : "radio";
  const boxes = question.options.map((option) =>
    el("input", { type, name: "choice", value: option.word, checked: option.chosen && (question.several || question.answered) }));
  const labels = boxes.map((box, index) => el("label.choice", {}, box, el("span", {}, question.options[index].label)));
  const short = question.options.length > 6 && !question.several;
  return {
    body: [
      el(short ? "div.choices.columns" : "div.choices", { role: question.several ? "group" : "radiogroup", "aria-labelledby": "asked" }, labels),
      question.several && el("p.hint", {}, "Tick all that apply, or none."),
    ],
    reply() {
      const choices = boxes.filter((box) => box.checked).map((box) => box.value);
      return { choices: choices.length || !question.several ? choices : ["none"] };
    },
  };
}

/** The second position follows what is typed for the first, until it has a value of its own. */
function mirror(first, second) {
  let last = first.value;
  first.addEventListener("input", () => {
    if (second.value === last) second.value = first.value;
    last = first.value;
  });
}

function valueList(question, answer) {
  const lines = question.inputs.map(({ field, names, texts }) => {
    const boxes = texts.map((text, index) => textBox(field, field.key.replace("*", names[index] ?? "*"), text, names[index]));
    if (boxes.length === 2) mirror(boxes[0].input, boxes[1].input);
    return { field, inputs: boxes.map((each) => each.input), line: el("div.fields", {}, boxes.map((each) => each.box)) };
  });
  const first = lines[0].inputs[0];
  const showWanted = () => lines.forEach(({ field, line }) => (line.hidden = !wanted(field, first.value)));
  first.addEventListener("input", showWanted);
  showWanted();
  return {
    body: [
      lines.map((each) => each.line),
      question.options.map((option) => button("instead", option.label, () => answer({ choices: [option.word] }))),
    ],
    reply: () => ({
      values: Object.fromEntries(
        lines.filter((each) => !each.line.hidden).map((each) => [each.field.key, each.inputs.map((input) => input.value)])),
    }),
  };
}

/** An entry keeps the keys that the form does not show, unless its kind is changed. */
function rowList(question) {
  const rows = [];
  const list = el("div");
  const shared = question.inputs.filter(({ field }) => !field.in_rows).map(({ field, texts }) => textBox(field, field.key, texts[0]));
  function add(given) {
    const options = question.options.map((o) => el("option", { value: o.word, selected: o.word === given.kind }, o.label));
    const kind = el("select", {}, options);
    const boxes = question.inputs.filter(({ field }) => field.in_rows)
      .map(({ field }) => ({ field, ...textBox(field, field.key, given[field.key] ?? "") }));
    const kept = () => (kind.value === given.kind ? given : {});
    const showWanted = () => boxes.forEach(({ field, box }) => (box.hidden = !wanted(field, kind.value) && !kept()[field.key]));
    const row = {
      read: () => ({
        ...kept(),
        ...Object.fromEntries(boxes.filter((each) => !each.box.hidden).map((each) => [each.field.key, each.input.value])),
        kind: kind.value,
      }),
    };
    const remove = button("link", "Remove", () => {
      rows.splice(rows.indexOf(row), 1);
      entry.remove();
      more.focus();
    });
    const entry = el("div.entry", {},
      el("div.entry-head", {}, el("label.field", {}, el("span", {}, "Kind of load"), kind), remove),
      el("div.fields", {}, boxes.map((each) => each.box)));
    kind.addEventListener("change", showWanted);
    showWanted();
    rows.push(row);
    list.append(entry);
    return kind;
  }
  const more = button("instead", "Add another load", () => add({}).focus());
  (question.rows.length ? question.rows : [{}]).forEach(add);
  const filled = (row) => Object.entries(row).some(([key, text]) => key !== "kind" && text.trim());
  return {
    body: [el("div.fields", {}, shared.map((each) => each.box)), list, more],
    reply: () => ({
      values: Object.fromEntries(shared.map(({ input }) => [input.name, [input.value]])),
      rows: rows.map((row) => row.read()).filter(filled),
    }),
  };
}

function motive(question) {
  const body = el("div", {}, el("p.hint", {}, "Trying the answers…"));
  const rule = (each) => el("li", {}, each.text, el("small", {}, `${each.id} · ${each.source}`));
  async function load() {
    try {
      const { trial, rules } = await ask("motive", { question: question.id });
      const rest = rules.slice(5);
      fill(body,
        trial && el("p.trial", {}, trial),
        el("p.hint", {}, rules.length ? "These rules wait on the answer:" : "No rule waits on this answer."),
        el("ul.rules", {}, rules.slice(0, 5).map(rule)),
        rest.length > 0 && el("details", {}, el("summary", {}, `${rest.length} more`), el("ul.rules", {}, rest.map(rule))));
    } catch (error) {
      fill(body, el("p.fault", {}, error.message));
    }
  }
  return el("details.motive", { ontoggle: (event) => event.target.open && load() }, el("summary", {}, "Why do you ask?"), body);
}

function showFaults(form, place, error) {
  const faults = error.faults ?? [{ cause: error.message }];
  const entries = [...form.querySelectorAll(".entry")];
  const boxFor = (key = "") => {
    const inRow = /\.(\d+)\.(\w+)$/.exec(key);
    const boxes = [...((inRow && entries[inRow[1]]) || form).querySelectorAll("input[type=text]")];
    return boxes.find((box) => box.name === (inRow ? inRow[2] : key) || box.name === key.replace(/^positions\.[^.]+/, "positions.*"));
  };
  form.querySelectorAll("[aria-invalid]").forEach((box) => box.removeAttribute("aria-invalid"));
  const lines = new Map();
  for (const { key, cause } of faults) {
    const box = boxFor(key ?? "");
    box?.setAttribute("aria-invalid", "true");
    const label = box ? box.labels[0].firstChild.firstChild.textContent : key;
    if (!lines.has(cause)) lines.set(cause, label ? `${label}: ${cause}` : cause);
  }
  fill(place, [...lines.values()].map((line) => el("p.fault", {}, line)));
  form.querySelector("[aria-invalid]")?.focus();
}

/** `actions` has `reply(id, reply)`, which may be refused, and `back` and `stop`, each a function or null. */
export function questionCard(question, heading, actions) {
  const faults = el("div", { role: "alert" });
  const answer = (reply) => actions.reply(question.id, reply).catch((error) => showFaults(form, faults, error));
  const { body, reply } = question.rows ? rowList(question) : question.inputs.length ? valueList(question, answer) : choiceList(question);
  function submit(event) {
    event.preventDefault();
    answer(reply());
  }
  // The second half of a double click, or a key held down, must not answer the question that follows.
  const once = (event) => (event.detail > 1 && event.target.closest("button")) || (event.repeat && event.key === "Enter");
  function guard(event) {
    if (!once(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
  const form = el("form", { onsubmit: submit, novalidate: true, "data-question": question.id, "aria-labelledby": "asked" },
    el("div.card-head", {}, el("span.eyebrow", {}, heading),
      el("span.links", {}, actions.back && button("link", "Back", actions.back), actions.stop && button("link", actions.stopLabel, actions.stop))),
    el("h2", { id: "asked" }, question.text),
    el("p.help", {}, question.help),
    body,
    faults,
    el("div.actions", {}, el("button.primary", { type: "submit" }, "Continue"), button("", "Don't know", () => answer({}), { "aria-describedby": "unknown" })),
    el("p.hint", { id: "unknown" }, el("b", {}, "If you don't know. "), question.unknown));
  for (const type of ["click", "keydown"]) form.addEventListener(type, guard, { capture: true });
  return [form, motive(question)];
}
