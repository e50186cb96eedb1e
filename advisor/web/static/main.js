// The course of a session in the page.

import { showAdvice } from "./advice.js";
import { button, byId, el, fill, notify } from "./dom.js";
import { questionCard } from "./question.js";
import { ask, download, keep, request, send, state } from "./server.js";

let step = null; // where the session stands, as the server last said
let reopened = false;
let stopped = false;
let moving = null; // the request for the next step
let advising = false;
let advice = { key: null, view: null };

const report = (error) => notify(error.message);
const everyQuestion = () => [...step.answered, ...step.further];
const reopen = (id) => move(() => ask("step", { question: id }), true).catch(report);
const resume = () => move(() => ask("step")).catch(report);

/** Takes the step that the server gives, one at a time. */
async function move(fetchStep, isReopened = false) {
  while (moving) await moving.catch(() => {});
  byId("question").setAttribute("aria-busy", "true");
  try {
    moving = fetchStep();
    step = await moving;
    reopened = isReopened;
    if (keep({ session: step.session })) notify();
    else notify("This browser does not keep the session. Download the case before you leave the page.");
    showSession();
    refreshAdvice();
  } finally {
    moving = null;
    byId("question").setAttribute("aria-busy", "false");
  }
}

function showSession() {
  const { question, previous, answered } = step;
  const asking = question && (reopened || !stopped);
  const back = previous && (() => reopen(previous));
  const actions = {
    reply: async (id, reply) => moving || move(() => ask("step", { question: id, reply })),
    back,
    stop: reopened ? resume : answered.length > 0 && (() => setStopped(true)),
    stopLabel: reopened ? "Cancel" : "Stop here",
  };
  const standing = step.reviewing ? "Verdict" : "Leading";
  const heading = reopened && answered.some((each) => each.id === question.id) ? "Change an answer" : `Question ${question?.number}`;
  fill(byId("question"),
    asking ? questionCard(question, heading, actions) : closing(back),
    answered.length > 0 && el("p.so-far", {}, `${standing}: `, button("link", step.leading, showLeading)));
  showAnswers();
  byId("case-name").textContent = step.name ?? "";
  document.title = [step.name, "Bearing advisor"].filter(Boolean).join(" – ");
  byId("spoken").textContent = answered.length ? `${standing}: ${step.leading}` : "";
  const card = byId("question");
  (card.querySelector("input[type=radio]:checked") ?? card.querySelector("input, select, h2[tabindex]")).focus({ preventScroll: true });
  card.querySelector(".card-head").scrollIntoView({ block: "nearest" });
}

function showLeading() {
  byId("advice").focus({ preventScroll: true });
  byId("advice").scrollIntoView();
}

function setStopped(value) {
  stopped = value;
  showSession();
  refreshAdvice();
}

function closing(back) {
  const early = Boolean(step.question);
  return el("div.closing", {},
    el("div.card-head", {}, el(early ? "span.eyebrow" : "span.eyebrow.good", {}, early ? "Stopped" : "Finished"), back && button("link", "Back", back)),
    el("h2", { tabindex: -1 }, early ? "This is the advice so far" : "No further questions"),
    el("p.help", {}, early
      ? "Open questions could still change it."
      : "Read through what was assumed. You can change any answer, or say more below."),
    early && button("primary", "Go on with the questions", () => setStopped(false)));
}

function showAnswers() {
  const answer = (each) =>
    el("li", {}, button("answer", [el("span", {}, each.label), el("b", {}, each.answer)], () => reopen(each.id), { "aria-label": `Change ${each.label}: ${each.answer}` }));
  const further = step.further.map((each) => button("chip", each.label, () => reopen(each.id)));
  byId("answers").hidden = !step.answered.length;
  fill(byId("answers"),
    el("div.card-head", {}, el("h2", {}, "Your answers"), el("span.hint", {}, "click to change")),
    el("ul", {}, step.answered.map(answer)),
    step.also.length > 0 && el("p.hint", {}, `The case also states ${step.also.join(", ")}.`),
    el("details", { open: !step.question || stopped }, el("summary", {}, "Say more"), el("div.chips", {}, further)));
}

function questionWith(key) {
  const holds = (each) => each.keys.some((own) => key === own || key.startsWith(`${own}.`));
  return everyQuestion().find(holds) ?? (key === "machine_class" ? questionWith("life") : null);
}

/** Advice that is out of date cannot be clicked, since its reasons would be looked up in the new result. */
async function refreshAdvice() {
  const place = byId("advice");
  if (advising) return;
  advising = true;
  try {
    while (advice.key !== JSON.stringify(state)) {
      place.setAttribute("aria-busy", "true");
      place.inert = true;
      byId("panel").close();
      advice = { key: JSON.stringify(state), view: await ask("advice") };
    }
    showAdvice(place, advice.view, {
      finished: !step.question,
      questionFor: (name) => questionWith(name) && (() => reopen(questionWith(name).id)),
      labelFor: (name) => questionWith(name)?.label.toLowerCase() ?? name,
      apply: (changes) => move(() => ask("step", { changes })).catch(report),
    });
  } catch (error) {
    advice = { key: null, view: null };
    fill(place, el("section.card", {}, el("p.fault", {}, error.message), button("", "Try again", refreshAdvice)));
  }
  advising = place.inert = false;
  place.setAttribute("aria-busy", "false");
}

/** Puts another session in the place of this one, and offers the way back. */
async function replaceSession(fetchStep, done) {
  const earlier = step?.answered.length ? state.session : null;
  await move(async () => {
    const next = await fetchStep();
    stopped = false;
    return next;
  });
  const undo = () => move(() => ask("step", { session: earlier })).catch(report);
  if (earlier && earlier !== state.session) notify(`${done} `, button("link", "Return to the earlier session", undo));
}

const fileName = (suffix) =>
  `${(step?.name ?? "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "") || "bearing-case"}.${suffix}`;

byId("new").onclick = () => replaceSession(() => ask("step", { session: "" }), "A new session has begun.").catch(report);
byId("open").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  const [file] = target.files;
  if (!file) return;
  const opened = async () => (await send("open", file, "application/octet-stream")).json();
  await replaceSession(opened, `${file.name} is open.`).catch((error) => notify(`${file.name} cannot be opened.\n${error.message}`));
  target.value = "";
};
byId("download").onclick = () => download(new Blob([state.session], { type: "application/yaml" }), fileName("yaml"));
for (const control of document.querySelectorAll("[data-report]")) {
  control.onclick = async () => {
    const format = control.dataset.report;
    control.setAttribute("aria-busy", "true");
    await request("report", { format }).then(async (response) => download(await response.blob(), fileName(format))).catch(report);
    control.removeAttribute("aria-busy");
  };
}
byId("units").value = state.units;
byId("units").onchange = ({ target }) => {
  keep({ units: target.value });
  if (step) refreshAdvice();
};
byId("panel-close").onclick = () => byId("panel").close();
byId("panel").addEventListener("click", ({ target, currentTarget }) => target === currentTarget && currentTarget.close());

move(() => ask("step")).catch((error) =>
  notify(`The last session cannot be resumed. Download the case to keep it, or start a new one.\n${error.message}`));
