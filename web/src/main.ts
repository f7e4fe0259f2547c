import type { Germ, RealPoint } from "../../src/engine.js";
import type { Genus, IntegralBasis, Singularities } from "../../src/index.js";
import { copy, copyButtons } from "./copy.js";
import { byId, element, note } from "./dom.js";
import { Cancelled, EngineThread, Refusal } from "./engine-thread.js";
import { GALLERY } from "./gallery.js";
import { germView } from "./germ-view.js";
import { clearError, showError } from "./input-error.js";
import { linkTo, readLink, type State } from "./link.js";
import { Plot } from "./plot.js";
import { basisView, genusView, pointsView } from "./result-views.js";

/** Browsers refuse far longer addresses. */
const LONGEST_LINK = 100_000;
/** These faults lie in the input, so no other question would fare better. */
const isFatal = ({ failure: { code, limit } }: Refusal): boolean =>
  code !== "inseparable" && code !== "bug" && limit !== "timeout";

const [curveInput, fieldInput] = [byId<HTMLTextAreaElement>("curve"), byId<HTMLInputElement>("field")];
const [gallery, progress] = [byId<HTMLSelectElement>("gallery"), byId<HTMLProgressElement>("progress")];
const [status, cancelButton] = [byId("status"), byId("cancel")];
const [mainThread, pointThread] = [new EngineThread(), new EngineThread()];
const plot = new Plot(saveLink, (index) => void choose(index));
let state: State = { curve: "", field: "" };

function saveLink(): void {
  const link = linkTo(state);
  history.replaceState(null, "", link.length <= LONGEST_LINK ? link : "#");
}

function ask<Result>(question: string, label: string): Promise<Result> {
  status.textContent = `Computing ${label}…`;
  progress.removeAttribute("value");
  const task = { question, curve: state.curve, options: { field: state.field || undefined } };
  return mainThread.ask<Result>(task, ({ completed, total, seconds }) => {
    if (total === undefined) progress.removeAttribute("value");
    else progress.value = completed / total;
    status.textContent = `Computing ${label}… ${seconds.toFixed(0)} s`;
  });
}

/** Fills the panel of a question. Undefined if the question does not apply to this curve. */
async function fill<Result extends object>(
  question: string,
  label: string,
  view: (result: Result) => Node[],
): Promise<Result | undefined> {
  try {
    const result = await ask<Result>(question, label);
    byId(question).replaceChildren(...view(result), copyButtons(question, result));
    return result;
  } catch (error) {
    if (!(error instanceof Refusal) || (question === "basis" && isFatal(error))) throw error;
    byId(question).replaceChildren(element("p", { className: "failure" }, error.message));
    return undefined;
  }
}

function setBusy(isBusy: boolean): void {
  if (!isBusy && document.activeElement === cancelButton) byId("compute").focus();
  cancelButton.hidden = progress.hidden = !isBusy;
}

async function compute(next: State): Promise<void> {
  const started = performance.now();
  const panels = ["basis", "genus", "singularities"].map((id) => byId(id));
  state = next;
  [curveInput.value, fieldInput.value] = [state.curve, state.field];
  gallery.value = GALLERY.some(({ curve }) => curve === state.curve) ? state.curve : "";
  clearError();
  setBusy(true);
  pointThread.cancel();
  plot.show(state);
  byId("point-card").hidden = true;
  byId("results").hidden = false;
  for (const panel of panels) panel.replaceChildren(note("Not computed yet."));
  try {
    await fill<IntegralBasis>("basis", "the basis", basisView);
    await fill<Genus>("genus", "the genus", genusView);
    const found = await fill<Singularities>("singularities", "the singular points", (result) =>
      pointsView(result, choose),
    );
    if (found?.points.length)
      void choose(Math.min(state.point ?? 0, found.points.length - 1), state.point !== undefined);
    if (found?.points.length && found.field === "QQ")
      plot.mark(await ask<RealPoint[]>("realPoints", "the real points"));
    status.textContent = `Done in ${((performance.now() - started) / 1000).toFixed(2)} s.`;
  } catch (error) {
    if (state !== next) return;
    status.textContent = error instanceof Cancelled ? "Cancelled." : "";
    if (error instanceof Refusal) {
      byId("results").hidden = true;
      showError(error);
    }
    plot.cancel();
  }
  setBusy(false);
}

async function choose(index: number, isDeliberate = true): Promise<void> {
  if (isDeliberate) state.point = index;
  saveLink();
  plot.draw();
  for (const button of document.querySelectorAll<HTMLButtonElement>("#singularities td button")) {
    button.ariaPressed = `${button.value === `${index}`}`;
  }
  byId("point-card").hidden = false;
  byId("point").replaceChildren(note("Computing…"));
  try {
    const options = { field: state.field || undefined, index };
    byId("point").replaceChildren(
      ...germView(await pointThread.ask<Germ>({ question: "germ", curve: state.curve, options })),
    );
  } catch (error) {
    if (error instanceof Refusal) byId("point").replaceChildren(element("p", { className: "failure" }, error.message));
  }
}

const form = byId<HTMLFormElement>("form");
form.onsubmit = (event): void => {
  event.preventDefault();
  void compute({ curve: curveInput.value, field: fieldInput.value.trim() });
};
curveInput.onkeydown = (event): void => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
};
cancelButton.onclick = (): void => {
  mainThread.cancel();
  pointThread.cancel();
};
byId("link").onclick = (): void => void copy(linkTo(state), "the link", status);
gallery.append(...GALLERY.map(({ name, curve }) => element("option", { value: curve }, name)));
gallery.onchange = (): void => void (gallery.value && compute({ curve: gallery.value, field: "" }));

const restore = (): void => void compute(readLink() ?? { curve: GALLERY[0].curve, field: "" });
addEventListener("hashchange", restore);
restore();
