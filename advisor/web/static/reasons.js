// Chains of reasons, unfolded a step at a time.

import { button, el, showPanel } from "./dom.js";
import { ask } from "./server.js";

const KINDS = {
  answer: "stated", assumption: "assumed", table: "table", rule: "rule",
  calculation: "calculated", conclusion: "concluded", check: "check",
};
const OPEN_LEVELS = 3;

function step(nodes, id, levels, seen) {
  const node = nodes[id];
  const origin = [node.rule, node.source].filter(Boolean).join(" · ");
  const line = [
    el(`span.kind.${node.kind}`, {}, KINDS[node.kind]),
    el("span.said", {}, node.text, node.formula && el("code", {}, node.formula), origin && el("small", {}, origin)),
  ];
  if (!node.causes.length) return el("li", {}, el("div.step", {}, line));
  const causes = el("ul");
  const unfold = (below) => causes.childElementCount || causes.append(...node.causes.map((cause) => step(nodes, cause, below, seen)));
  const open = levels > 0 && !seen.has(id);
  if (open) {
    seen.add(id);
    unfold(levels - 1);
  }
  return el("li", {}, el("details", { open, ontoggle: () => unfold(0) }, el("summary.step", {}, line), causes));
}

let latest = 0;

async function explain(title, route, subjects, before) {
  const turn = ++latest;
  const show = (...children) => showPanel(title, false, before, children);
  show(el("p.hint", { "aria-busy": "true" }, "Tracing the reasons…"));
  const content = await ask(route, { subjects }).then(
    ({ roots, nodes }) => {
      const seen = new Set();
      return [
        el("p.hint", {}, "Each line rests on those below it. Open a line to go further back."),
        el("ul.chain", {}, roots.map((id) => step(nodes, id, OPEN_LEVELS, seen))),
      ];
    },
    (error) => el("p.fault", { role: "alert" }, error.message));
  if (turn === latest && document.getElementById("panel").open) show(content);
}

const withUnitsJoined = (text) => text.replace(/(\d) (?=(h|g|k?N|[mµ]m|lbf|in|rpm|r\/min)\b)/g, "$1\u00a0");

export const whyNot = (subject) => explain(`Why not ${subject}?`, "why-not", [subject]);

/** A conclusion that opens its reasons. `before` gives what to show above them. */
export function conclusion({ text, nodes }, title = "Why?", before = null) {
  if (!nodes.length) return text;
  return button("why", withUnitsJoined(text), () => explain(title, "why", nodes, before?.()), { "aria-haspopup": "dialog" });
}
