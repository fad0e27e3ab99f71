// An exercise's form: it keeps what is typed, shows how it was read, and gives the verdict.

import { all, button, dataOf, fieldsOf, liveRegion, make } from "./dom.js";
import { fill, limit, warn } from "./fields.js";
import { fitSoon } from "./fit.js";
import { read, watch, write } from "./store.js";
import { formula, markdown, spoken } from "./typeset.js";

/** Milliseconds without a keystroke before the preview follows. */
const PAUSE = 150;
/** And before the verdict is worked out and laid out, unseen, so that it is ready when asked for. */
const REST = 500;

/** In place of the checker's emoji, for which a computer may have no font. */
const SIGNS = { right: "✓", wrong: "✗", unreadable: "?", blank: "○" };

/** Fractions at full size, so that a bracket out of place shows. @param {string} latex */
const large = (latex) => `\\displaystyle ${latex}`;

/** One named answer: its fields, the preview under them, and its mark. */
class Part {
  /** @param {HTMLElement} root @param {ExerciseKey} key */
  constructor(root, key) {
    this.root = root;
    this.key = key;
    this.name = root.dataset.part ?? "";
    this.slot = { exercise: key.id, part: this.name };
    this.fields = fieldsOf(root);
    this.isChoice = key.parts[this.name].kind === "choice";
    this.preview = make("div", "preview");
    this.mark = make("div", "mark");
    this.mark.id = `${key.id}-${this.name}-mark`;
    this.timer = 0;
    this.previewed = "";
    this.drafted = "";
    root.append(this.preview, this.mark);
    (this.isChoice ? root : this.fields[0]).setAttribute("aria-describedby", this.mark.id);
    if (!this.isChoice) limit(this.fields[0]);
    if (this.text && !read(this.slot)) this.save(false); // Typed while the page was loading.
  }

  get text() {
    if (!this.isChoice) return this.fields[0].value;
    return this.fields.flatMap((field) => (field.checked ? field.value : [])).join(", ");
  }

  set text(text) {
    if (!this.isChoice) fill(this.fields[0], text);
    else for (const field of this.fields) field.checked = text.split(/\W+/).includes(field.value);
  }

  /** @param {boolean} checked whether the student has asked for this text's verdict */
  save(checked) {
    write({ ...this.slot, text: this.text, checked });
  }

  /** Take the mark away, and preview the text in its place. */
  unmark() {
    delete this.root.dataset.status;
    this.fields[0].removeAttribute("aria-invalid");
    this.mark.replaceChildren();
    this.drafted = "";
    clearTimeout(this.timer);
    if (!this.isChoice) this.timer = window.setTimeout(() => this.showPreview(), PAUSE);
  }

  reveal() {
    this.root.scrollIntoView({ block: "center" });
    this.fields[0].focus({ preventScroll: true });
  }

  showPreview() {
    if (this.previewed === this.text && this.preview.hasChildNodes()) return;
    this.previewed = this.text;
    const lines = this.text.trim() ? dinapopChecker.preview(this.key, this.name, this.text) : [];
    // Half a formula cannot be read. The last reading then keeps its room, so nothing jumps.
    this.preview.classList.toggle("dinapop-stale", !lines.length);
    if (lines.length || !this.text.trim())
      this.preview.replaceChildren(...lines.map((line) => make("div", "", formula(large(line)))));
    fitSoon(this.preview);
  }

  /** @param {AnswerMark} mark */
  show(mark) {
    const { status } = mark;
    clearTimeout(this.timer);
    this.root.dataset.status = status;
    if (!this.isChoice) {
      this.fields[0].setAttribute(
        "aria-invalid",
        `${status === "wrong" || status === "unreadable"}`,
      );
      // A derivation's lines stay in view, as its mark speaks of them.
      if (this.fields[0].type === "textarea") this.showPreview();
      else this.preview.replaceChildren();
    }
    this.draft(mark);
    for (const line of this.mark.children) line.removeAttribute("aria-hidden");
    for (const place of all(this.mark, ".dinapop-pointer")) place.tabIndex = 0; // It may scroll.
    fitSoon(this.mark);
  }

  /** Write the mark, unseen and unheard until `show`. @param {AnswerMark} mark */
  draft(mark) {
    if (this.drafted === JSON.stringify(mark)) return;
    this.drafted = JSON.stringify(mark);
    const { status, heading, feedback, reading, formula: latex, problem } = mark;
    const [complaint, ...pointer] = problem.split("\n");
    const symbol = make("span", "sign", `${SIGNS[status]} `);
    symbol.setAttribute("aria-hidden", "true");
    const line = make("p", "", symbol, make("strong", "heading", `${heading}.`), " ");
    if (latex || reading) line.append("Li ", latex ? formula(large(latex)) : reading, ". ");
    const form = this.root.closest("form") ?? this.root;
    line.append(...markdown(feedback, form), feedback && complaint ? " " : "", complaint);
    this.mark.replaceChildren(line);
    const unindented = pointer.map((each) => each.replace(/^ {4}/, ""));
    if (pointer.length) this.mark.append(make("div", "pointer", unindented.join("\n")));
    for (const each of this.mark.children) each.setAttribute("aria-hidden", "true");
  }
}

/** @param {HTMLFormElement} form */
export function enlivenExercise(form) {
  /** @type {ExerciseKey} */
  const key = dataOf(form);
  const parts = all(form, "[data-part]").map((root) => new Part(root, key));
  const bar = /** @type {HTMLElement} */ (form.querySelector(".dinapop-check"));
  const summary = liveRegion("summary");
  bar.append(summary);

  /** @type {{asked: string, verdict: Verdict} | undefined} */
  let latest;
  let resting = 0;

  /** @param {Part[]} judged */
  function verdictOn(judged) {
    const answers = Object.fromEntries(judged.map(({ name, text }) => [name, text]));
    const asked = JSON.stringify(answers);
    if (latest?.asked !== asked) latest = { asked, verdict: dinapopChecker.check(key, answers) };
    return latest.verdict;
  }

  function judgeAhead() {
    const { marks } = verdictOn(parts);
    for (const part of parts) if (!part.root.dataset.status) part.draft(marks[part.name]);
  }

  /** @param {Part[]} judged */
  function judge(judged) {
    const verdict = verdictOn(judged);
    for (const part of judged) part.show(verdict.marks[part.name]);
    summary.classList.toggle("dinapop-all-right", verdict.right);
    summary.replaceChildren(make("strong", "heading", verdict.summary));
    if (key.unmarked)
      summary.append(
        make("small", "", "Fica sem correção automática: ", ...markdown(key.unmarked, form)),
      );
    return verdict;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    for (const part of parts) part.save(true);
    const { marks } = judge(parts);
    const said = parts.map(({ name }, i) => {
      const { heading, feedback, problem } = marks[name];
      return `Pergunta ${i + 1}: ${heading}. ${spoken(feedback)} ${problem.split("\n")[0]}`;
    });
    summary.append(make("span", "unseen", said.join(" ")));
    // On a phone, the marks of a long exercise are well above its button.
    const first = parts.find(({ name }) => marks[name].status !== "right");
    if (first && first !== parts[parts.length - 1])
      summary.firstChild?.after(button("Ver o que falta", () => first.reveal()));
    warn(bar);
  });

  for (const part of parts) {
    part.root.addEventListener("input", () => {
      part.save(false);
      part.unmark();
      summary.replaceChildren();
      clearTimeout(resting);
      resting = window.setTimeout(judgeAhead, REST);
      warn(bar);
    });
    // Enter starts a new line in a derivation, and does nothing on an option in some browsers.
    part.root.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(part.isChoice || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      bar.querySelector("button")?.click();
    });
  }

  let restored = JSON.stringify(parts.map(() => null));
  watch(() => {
    const stored = parts.map(({ slot }) => read(slot));
    const unchanged = stored.every((entry, i) => (entry?.text ?? "") === parts[i].text);
    if (unchanged && restored === JSON.stringify(stored)) return;
    restored = JSON.stringify(stored);
    parts.forEach((part, i) => {
      part.text = stored[i]?.text ?? "";
      part.unmark();
    });
    const checked = parts.filter((_, i) => stored[i]?.checked);
    if (checked.length) judge(checked);
    else summary.replaceChildren();
  });
}
