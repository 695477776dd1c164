import type { ExerciseKind } from "../../api/exercise";
import { html, setAttributes, setText } from "../dom";
import { Drawing } from "../drawing/drawing";
import type { Scene } from "../drawing/scene";
import { isOffered, type Move, type Turn } from "./turn";
import { actionLabels, kinds, prompt, tally, terminalTip, verdicts } from "./words";

const GLIDE_MS = 450;
const STEP_MS = 700;

export interface BoardListener {
  move(move: Move): void;
  another(): void;
  print(): void;
}

/** The trees, controls and feedback of one kind of exercise. */
export class Board {
  readonly element: HTMLElement;
  /** Holds the reader's tree, which is drawn to its size. */
  readonly pane = html("div", { class: "pane", part: "tree" });
  readonly #kind: ExerciseKind;
  readonly #listener: BoardListener;
  readonly #tree = new Drawing({ label: "Your tree", onPick: (item) => this.#pick(Number(item.key)) });
  readonly #target = new Drawing({ label: "The target", onPick: (item) => this.#pick(Number(item.key)) });
  readonly #tally = html("span", { class: "tally", part: "score" });
  readonly #story = html("p", { class: "story" });
  readonly #prompt = html("p", { class: "prompt", id: "prompt" });
  readonly #tip = html("p", { class: "tip" });
  readonly #choices = html("div", { class: "choices", part: "choices", role: "group", "aria-labelledby": "prompt" });
  readonly #feedback = html("div", { class: "feedback", part: "feedback", role: "status" });
  readonly #hint = button("Hint", "hint", () => this.#listener.move({ action: "hint", key: 0 }));
  readonly #undo = button("Undo", "undo", () => this.#listener.move({ action: "undo", key: 0 }));
  readonly #another = button("Another one", "another", () => this.#listener.another());
  #turn?: Turn;
  #chosen?: number;
  #lastChosen?: number;
  #nextScene?: ReturnType<typeof setTimeout>;

  constructor(kind: ExerciseKind, listener: BoardListener) {
    this.#kind = kind;
    this.#listener = listener;
    const { title, task } = kinds[kind];
    const trees = html("div", { class: "trees" }, this.pane);
    this.pane.append(this.#tree.element);
    if (kind === "build") {
      this.pane.append(caption("Your tree"));
      trees.prepend(html("div", { class: "pane", part: "target" }, this.#target.element, caption("Target")));
    }
    const print = button("Worksheet", "print", () => listener.print());
    setAttributes(print, { class: "quiet", "aria-label": "Print a worksheet" });
    this.element = html(
      "div",
      { class: `board ${kind}`, role: "group", "aria-label": title },
      html("div", { class: "head" }, html("strong", { part: "title" }, title), this.#tally),
      html("p", { class: "task", part: "task" }, task),
      this.#choosesNodes && this.#story,
      trees,
      html("div", { class: "answer" }, this.#prompt, this.#choices, this.#feedback, this.#tip),
      html("div", { class: "tools", part: "controls" }, this.#hint, this.#undo, this.#another, print),
    );
  }

  /** Whether a move is a node and then an action. Otherwise there is one action, and a move is just its key. */
  get #choosesNodes(): boolean {
    return this.#kind === "predict" || this.#kind === "rebalance";
  }

  /** Shows a turn: the answer to `move`, or without one the start of an exercise. */
  show(turn: Turn, move?: Move): void {
    const hadFocus = this.#choices.matches(":focus-within");
    const staysChosen = move && !turn.done && (this.#kind === "rebalance" || turn.depth === this.#turn?.depth);
    // A page of exercises should load in silence, so the prompt is read out only from the second turn on.
    if (this.#turn) this.#prompt.setAttribute("aria-live", "polite");
    this.#turn = turn;
    if (!move) this.#lastChosen = undefined;
    this.#draw(turn, move ? turn.scenes : turn.scenes.slice(-1), move ? GLIDE_MS : 0);
    this.#choose(staysChosen ? this.#chosen : undefined);
    this.#story.textContent = turn.story;
    this.#story.classList.toggle("past", turn.depth > 0);
    this.#tally.textContent = tally(this.#kind, turn);
    const terminal = turn.actions.includes("delete-single-terminal");
    this.#tip.textContent = `${kinds[this.#kind].tip} ${terminal ? terminalTip : ""}`;
    this.#offer(turn);
    this.say(turn.text, turn.verdict, turn.advice);

    const stuck = turn.actions.length === 0 && !turn.done;
    setAttributes(this.#hint, { "aria-disabled": turn.actions.length === 0 && "true" });
    setAttributes(this.#undo, { "aria-disabled": turn.depth === 0 && "true", class: stuck && "primary" });
    this.#another.classList.toggle("primary", turn.done);
    if (hadFocus && !this.#choices.matches(":focus-within")) {
      const next = this.#choices.lastElementChild as HTMLElement | null;
      (next ?? (stuck ? this.#undo : this.#another)).focus({ preventScroll: true });
    }
  }

  /** Shows the same turn as laid out for another size. */
  redraw(turn: Turn): void {
    this.#draw(turn, turn.scenes.slice(-1), 0);
    this.#choose(this.#chosen);
  }

  say(text: string, verdict: Turn["verdict"] = "", advice = ""): void {
    const lead = verdict !== "" && html("strong", {}, `${verdicts[verdict]} `);
    const words = html("p", { class: verdict }, lead, text, advice && ` ${advice}`);
    this.#feedback.replaceChildren(...(text ? [words] : []));
  }

  #draw(turn: Turn, scenes: Scene[], duration: number): void {
    clearTimeout(this.#nextScene);
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const [scene, ...later] = still ? scenes.slice(-1) : scenes;
    if (!scene) return;
    // An empty tree has no rank lines of its own, and would leave a blank.
    this.#tree.show({ ...scene, lines: turn.target?.lines ?? scene.lines }, duration);
    if (later.length > 0) this.#nextScene = setTimeout(() => this.#draw(turn, later, duration), STEP_MS);
    if (!turn.target) return;
    this.#target.show(turn.target);
    const inserted = scene.items.filter((item) => item.form === "node").map((item) => item.key);
    this.#target.highlight((item) => inserted.includes(item.key));
  }

  /** Buttons are reused, so that the keyboard's focus stays where it is. */
  #offer({ actions, keys }: Turn): void {
    const [only = ""] = actions;
    const choices = this.#choosesNodes
      ? actions.map((action) => ({ text: actionLabels[action], label: undefined, act: () => this.#act(action) }))
      : keys.map((key) => ({ text: `${key}`, label: `${actionLabels[only]} ${key}`, act: () => this.#pick(key) }));
    while (this.#choices.children.length > choices.length) this.#choices.lastElementChild?.remove();
    for (const [i, { text, label, act }] of choices.entries()) {
      const choice = this.#choices.children[i] ?? this.#choices.appendChild(html("button", { type: "button" }));
      setAttributes(choice, { part: "choice", "aria-label": label });
      // The second click of a double click would answer the next question. Only in rebalancing is it meant.
      const onclick = (event: MouseEvent) => (this.#kind === "rebalance" || event.detail < 2) && act();
      Object.assign(choice, { textContent: text, onclick });
    }
  }

  #pick(key: number): void {
    const turn = this.#turn;
    const [action] = turn?.actions ?? [];
    if (!turn || !action) return;
    if (this.#choosesNodes) this.#choose(key);
    else if (isOffered({ action, key }, turn)) this.#listener.move({ action, key });
    else this.say(`${key} is in your tree already. Insert one of the keys above.`);
  }

  #act(action: string): void {
    if (this.#chosen !== undefined || action === "none") this.#listener.move({ action, key: this.#chosen ?? 0 });
    else this.say("First choose a node in the tree: click it, or reach it with the arrow keys and press Enter.");
  }

  #choose(key: number | undefined): void {
    this.#chosen = key;
    this.#lastChosen = key ?? this.#lastChosen;
    setText(this.#prompt, this.#turn ? prompt(this.#kind, this.#turn, key) : "");
    // Tab comes back to the node last chosen, since the next move is near it.
    if (this.#choosesNodes) this.#tree.select(key, this.#lastChosen);
  }
}

function button(text: string, part: string, onclick: () => void): HTMLButtonElement {
  return html("button", { type: "button", part, onclick }, text);
}

function caption(text: string): HTMLElement {
  return html("span", { class: "caption", "aria-hidden": "true" }, text);
}
