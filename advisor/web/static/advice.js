// The ranking, the chosen design, and what it rests on.

import { button, drawing, el, fill, showPanel } from "./dom.js";
import { conclusion, whyNot } from "./reasons.js";

const MARKS = { not_evaluated: "not evaluated" };
const unfolded = new Set(); // sections stay open while the advice changes

const card = (title, ...children) => el("section.card", { "aria-label": title }, el("h2", {}, title), children);
const points = (entry) => (entry.behind ? `−${entry.behind} points` : "leads");

function marked(entries) {
  const mark = ({ mark, severity }) => {
    const shade = mark === "failed" ? severity : mark;
    return el(/^[a-z_]+$/.test(shade) ? `span.mark.is-${shade}` : "span.mark.points", {}, MARKS[mark] ?? mark.replace("-", "−"));
  };
  return entries.length > 0 && el("ul.marked", {}, entries.map((entry) => el("li", {}, mark(entry), conclusion(entry))));
}

function folded(title, note, content, open = false) {
  const ontoggle = (event) => (event.target.open ? unfolded.add(title) : unfolded.delete(title));
  return content && el("details.card.fold", { open: open || unfolded.has(title), ontoggle },
    el("summary", {}, el("h2", {}, title), el("span.hint", {}, note)), content);
}

/** The labels of all columns, each in its place. */
function labelsOf(positions) {
  const labels = [];
  for (const position of positions) {
    let at = 0;
    for (const { label } of position.rows) {
      if (!labels.includes(label)) labels.splice(at, 0, label);
      at = labels.indexOf(label) + 1;
    }
  }
  return labels;
}

function cell(position, label, before) {
  const row = position.rows.find((each) => each.label === label);
  return el("td", {}, row ? conclusion(row, `${label}: ${position.heading.text}`, before) : "–");
}

function specification({ positions }) {
  return el("table.specification", {},
    el("thead", {}, el("tr", {}, el("td"), positions.map((each) => el("th", { scope: "col" }, conclusion(each.heading))))),
    el("tbody", {}, labelsOf(positions).map((label) =>
      el("tr", {}, el("th", { scope: "row" }, label), positions.map((position) => cell(position, label))))));
}

function compare(designs, ranks) {
  const chosen = ranks.map((rank) => designs[rank]);
  const back = () => button("link", "Back to the comparison", () => compare(designs, ranks));
  function line(label, cells) {
    const differs = new Set(cells.map((each) => each.textContent)).size > 1;
    return el(differs ? "tr.differs" : "tr", {}, el("th", { scope: "row" }, label), cells);
  }
  const across = (content) => chosen.map((design) => el("td", {}, content(design)));
  const positions = chosen[0].positions.map((_, index) => {
    const each = chosen.map((design) => design.positions[index]);
    return el("tbody", {},
      el("tr.position", {}, el("td"), each.map((position) => el("th", { scope: "col" }, position.heading.text))),
      labelsOf(each).map((label) => line(label, each.map((position) => cell(position, label, back)))));
  });
  const findings = (design) => design.findings.map((finding) => el("p", {}, conclusion(finding, "Why?", back)));
  showPanel("Designs side by side", true,
    el("p.hint", {}, "Rows that differ are shaded."),
    el("div.scrolls", { tabindex: 0, role: "group", "aria-label": "Comparison" }, el("table.specification.comparison", {},
      el("thead", {}, el("tr", {}, el("td"), ranks.map((rank) => el("th", { scope: "col" }, `${rank + 1}. ${designs[rank].name}`)))),
      el("tbody", {},
        el("tr", {}, el("td"), across((design) => drawing(design.drawing))),
        line("Layout", across((design) => conclusion(design.arrangement, "Why this arrangement?", back))),
        line("Score", across(points)),
        line("Findings", across((design) => (design.findings.length ? findings(design) : "none")))),
      positions)));
}

function ranking(entries, shown, choose, comparable) {
  const ticks = entries.map((_, rank) =>
    el("input", { type: "checkbox", checked: rank === 0 || rank === Math.max(1, shown), "aria-label": `Compare design ${rank + 1}` }));
  const ticked = () => ticks.flatMap((tick, rank) => (tick.checked ? [rank] : []));
  const start = button("", "Compare ticked", () => compare(entries, ticked()));
  const rows = entries.map((entry, rank) => {
    const warnings = entry.warnings > 0 && `${entry.warnings} warning${entry.warnings > 1 ? "s" : ""}`;
    const text = [
      el("span.rank", {}, rank + 1),
      el("b", {}, entry.name),
      el("span.behind", {}, points(entry)),
      el("small", {}, [entry.kinds, entry.arrangement.text, warnings].filter(Boolean).join(" · ")),
    ];
    return el("li", {}, button("ranked", text, () => choose(rank), { "aria-pressed": String(rank === shown) }), comparable && ticks[rank]);
  });
  const onchange = () => (start.disabled = ticked().length < 2);
  return el("section.card.ranking", { "aria-label": "Ranking" },
    el("div.card-head", {}, el("h2", {}, "Ranking"), comparable && start), el("ol", { onchange }, rows));
}

function whyNotForm(types) {
  const input = el("input", { type: "text", list: "types", maxlength: 100, placeholder: "e.g. needle roller, 6310", autocomplete: "off" });
  function submit(event) {
    event.preventDefault();
    if (input.value.trim()) whyNot(input.value.trim());
  }
  return card("Why not…?", el("form.inline", { onsubmit: submit },
    el("label.field", {}, el("span", {}, "Type or designation"), input), el("button", { type: "submit" }, "Explain"),
    el("datalist", { id: "types" }, types.map((name) => el("option", { value: name })))));
}

function assumptions(entries, actions) {
  const rows = entries.map((entry) => {
    const change = actions.questionFor(entry.key);
    return el("li", {}, el("span", {}, `${entry.label}: `, el("b", {}, entry.value), el("small", {}, entry.reason)),
      change && button("link", "Change", change, { "aria-label": `Change: ${entry.label}` }));
  });
  return rows.length > 0 && card("Assumed", el("ul.assumptions", {}, rows));
}

function lead(eyebrow, title, shade, entry, ...children) {
  return el("section.card.lead", { "aria-label": "Design" },
    el(`span.eyebrow.${shade}`, {}, eyebrow), el("h2", {}, title),
    entry && [el("p.arrangement", {}, conclusion(entry.arrangement, "Why this arrangement?")), drawing(entry.drawing)], children);
}

function lacking(opening, view, actions) {
  const needs = new Map(view.missing.map((key) => [actions.labelFor(key), actions.questionFor(key)]));
  const links = [...needs].map(([label, go], index) => [index > 0 && " and ", go ? button("link", label, go) : label]);
  return needs.size > 0 && el("p.note", {}, opening, links, ".");
}

function sized(view, rank, actions) {
  const design = view.designs[rank];
  const review = view.mode === "check";
  const standing = rank ? `Alternative ${rank + 1} · ${points(design)}` : actions.finished ? "Recommended" : "Leading so far";
  const eyebrow = review ? `${design.verdict} · ${design.tally}` : standing;
  const shade = view.status === "fail" ? "bad" : actions.finished && !rank && !view.missing.length ? "good" : "open";
  return {
    main: lead(eyebrow, design.name, shade, design, lacking("The checks need the ", view, actions), specification(design), marked(design.findings),
      view.not_catalogued.map((text) => el("p.note", {}, `Better suited, but not in the catalogue: ${text}`)),
      design.unconfirmed && el("p.note", {}, `Partly from recalled, unconfirmed figures: ${design.unconfirmed}.`),
      view.unused.length > 0 && el("p.note", {}, `Stated, but nothing here depends on: ${view.unused.join(", ")}`),
      el("p.hint", {}, "Click any entry for its reasons.",
        design.typical_ratings && " The ratings are typical ones, not a maker's: confirm those of the bearing that you buy.")),
    below: [
      folded("Checks", design.tally, marked(design.checks), review),
      folded("For the drawing and the workshop", `${design.instructions.length} notes`, marked(design.instructions)),
      !review && folded("How it scores", "points by rule", marked(design.score)),
    ],
    reasons: design.reasons.length > 0 && card("Main reasons", el("ul.plain", {}, design.reasons.map((each) => el("li", {}, conclusion(each))))),
  };
}

function unsized(view, rank, actions) {
  const candidate = view.candidates[rank];
  if (view.missing.length) {
    return { main: lead("Type advice · no sizes yet", candidate?.name ?? "No type suits", "open", candidate, lacking("Sizes need the ", view, actions)) };
  }
  const remedies = view.remedies.map((each) =>
    el("li", {}, el("span", {}, each.text), button("", "Apply", () => actions.apply(each.changes), { "aria-label": `Apply: ${each.text}` })));
  return {
    main: lead("No design", "No bearing meets every demand", "bad", null, marked(view.blockers),
      el("h3", {}, "The least change that gives a design"),
      remedies.length ? el("ul.remedies", {}, remedies) : el("p", {}, "No change of one demand was found that does.")),
    below: candidate && lead("Suits in principle, before sizing", candidate.name, "open", candidate),
  };
}

/** `actions` has `finished`, `questionFor(key)`, `labelFor(key)` and `apply(changes)`. */
export function showAdvice(place, view, actions, rank = 0) {
  const entries = view.designs.length ? view.designs : view.candidates;
  const { main, below, reasons } = (view.designs.length ? sized : unsized)(view, rank, actions);
  function choose(chosen) {
    showAdvice(place, view, actions, chosen);
    place.querySelector(".ranked[aria-pressed=true]").focus({ preventScroll: true });
    place.querySelector(".lead .eyebrow").scrollIntoView({ block: "nearest" });
  }
  fill(place,
    el("div.column.first", {}, main),
    el("div.column.second", {},
      entries.length > 1 && ranking(entries, rank, choose, view.designs.length > 1),
      reasons,
      view.mode === "advise" && whyNotForm(view.types),
      assumptions(view.assumptions.filter((each) => rank > 0 || !each.for_alternatives), actions)),
    el("div.column.third", {}, below));
}
