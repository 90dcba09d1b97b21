"use strict";
/* exported Stepper */

/**
 * @typedef {{process: number, to: number, resets: number[], seen: number[], arc: number}} Step
 * @typedef {{time: string, x: number, step?: Step}} Moment
 * @typedef {object} Script
 * @property {string[]} clocks
 * @property {string[]} processes
 * @property {number} observed
 * @property {number[]} initial
 * @property {Record<number, {name: string, node: number}>} places
 * @property {Moment[]} events
 * @typedef {{location: number, resetAt: string[]}} ProcessState
 */

/** Plays one run: the timeline, the automaton and the clock values follow the current event. */
class Stepper {
  /** With more processes than this, the table lists only those that matter at the moment. */
  static MOST_ROWS = 12;

  /**
   * @param {HTMLElement} panel
   * @param {Element} automaton the picture to copy
   */
  constructor(panel, automaton) {
    this.panel = panel;
    /** @type {Script} */
    this.script = JSON.parse(panel.dataset.script ?? "");
    this.position = 0;
    this.slider = /** @type {HTMLInputElement} */ (this.part("input"));
    this.part(".mirror").append(automaton.cloneNode(true));
    panel.classList.add("live");
    panel.tabIndex = -1;
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    panel.addEventListener("click", (event) => this.onClick(event));
    panel.addEventListener("keydown", (event) => this.onKey(event));
    const timeline = this.part("figure:has(.timeline)");
    timeline.addEventListener("scroll", () =>
      this.part(".lanes").setAttribute("transform", `translate(${timeline.scrollLeft} 0)`),
    );
    this.go(0);
  }

  /** @param {string} selector */
  part(selector) {
    return /** @type {Element} */ (this.panel.querySelector(selector));
  }

  /** @param {MouseEvent} click */
  onClick(click) {
    const target = /** @type {Element} */ (click.target);
    const event = target.closest("[data-event]")?.getAttribute("data-event");
    if (event) {
      this.go(Number(event));
    } else {
      this.act(target.closest("[data-go]")?.getAttribute("data-go") ?? "");
    }
  }

  /** @param {KeyboardEvent} key */
  onKey(key) {
    /** @type {Record<string, string>} */
    const actions = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" };
    const plain = !(key.altKey || key.ctrlKey || key.metaKey || key.shiftKey);
    if (plain && key.key in actions && this.panel.hasAttribute("open")) {
      key.preventDefault();
      this.act(actions[key.key]);
    }
  }

  /** @returns {Record<string, number>} the event that each button leads to */
  destinations() {
    const last = this.script.events.length - 1;
    const back = Math.max(0, this.position - 1);
    return { first: 0, back, next: Math.min(last, this.position + 1), last };
  }

  /** @param {string} action */
  act(action) {
    if (action) {
      this.go(this.destinations()[action]);
    }
  }

  /** @param {number} event */
  go(event) {
    this.position = Math.min(event, this.script.events.length - 1);
    const moment = this.script.events[this.position];
    const states = this.states();
    this.showControls(moment);
    this.showEvent(moment);
    this.showTokens(states, moment.step);
    this.showClocks(states, moment);
  }

  /** @returns {ProcessState[]} all processes just after the current event */
  states() {
    const { initial, clocks, events } = this.script;
    const states = initial.map((location) => ({ location, resetAt: clocks.map(() => "0") }));
    for (const { time, step } of events.slice(0, this.position + 1)) {
      if (step) {
        states[step.process].location = step.to;
        step.resets.forEach((clock) => (states[step.process].resetAt[clock] = time));
      }
    }
    return states;
  }

  /** @param {Moment} moment */
  showControls(moment) {
    const steps = this.script.events.filter((event) => event.step).length;
    const taken = this.script.events.slice(0, this.position + 1).filter((event) => event.step);
    this.slider.valueAsNumber = this.position;
    this.part("output").textContent = `time ${moment.time}, step ${taken.length} of ${steps}`;
    for (const [action, event] of Object.entries(this.destinations())) {
      // A button that is really disabled would drop the focus, and the keys with it.
      this.part(`[data-go=${action}]`).setAttribute("aria-disabled", `${event === this.position}`);
    }
  }

  /** @param {Moment} moment */
  showEvent(moment) {
    this.panel.querySelectorAll(".current").forEach((old) => old.classList.remove("current"));
    this.panel
      .querySelectorAll(`[data-event="${this.position}"], [data-arc="${moment.step?.arc}"]`)
      .forEach((element) => element.classList.add("current"));
    const cursor = this.part(".cursor");
    cursor.setAttribute("transform", `translate(${moment.x} 0)`);
    Stepper.keepInView(cursor, "figure");
    Stepper.keepInView(this.part("tr.current"), ".scroller");
  }

  /**
   * @param {ProcessState[]} states
   * @param {Step | undefined} step
   */
  showTokens(states, step) {
    this.panel.querySelectorAll(".token").forEach((old) => old.remove());
    const nodes = states.map((state) => this.script.places[state.location].node);
    for (const element of this.panel.querySelectorAll(".mirror [data-node]")) {
      const node = Number(element.getAttribute("data-node"));
      const here = this.script.processes.filter((_, process) => nodes[process] === node);
      element.classList.toggle("occupied", here.length > 0);
      if (here.length > 0) {
        const text = here.length <= 3 ? here.join(" ") : `${here[0]} +${here.length - 1}`;
        const seen = step?.seen.some((process) => nodes[process] === node) ?? false;
        element.append(Stepper.token(element, text, seen));
      }
      if (step && nodes[step.process] === node) {
        Stepper.keepInView(element, "figure");
      }
    }
  }

  /**
   * @param {ProcessState[]} states
   * @param {Moment} moment
   */
  showClocks(states, { time, step }) {
    const { processes, clocks, places, observed } = this.script;
    const table = document.createElement("table");
    const head = table.createTHead().insertRow();
    for (const heading of ["process", "location", ...clocks]) {
      head.appendChild(document.createElement("th")).textContent = heading;
    }
    const body = table.createTBody();
    states.forEach((state, process) => {
      const moving = step?.process === process;
      const seen = step?.seen.includes(process) ?? false;
      if (
        states.length > Stepper.MOST_ROWS &&
        process >= Math.max(1, observed) &&
        !moving &&
        !seen
      ) {
        return;
      }
      const row = body.insertRow();
      row.classList.toggle("moving", moving);
      row.classList.toggle("seen", seen);
      row.insertCell().textContent = processes[process];
      row.insertCell().textContent = places[state.location].name;
      state.resetAt.forEach((resetAt, clock) => {
        const cell = row.insertCell();
        cell.textContent = Stepper.minus(time, resetAt);
        cell.classList.toggle("just-reset", moving && step.resets.includes(clock));
      });
    });
    this.part(".state").replaceChildren(table);
  }

  /**
   * A tag on the top left corner of a location.
   * @param {Element} location
   * @param {string} text
   * @param {boolean} seen
   */
  static token(location, text, seen) {
    const body = /** @type {SVGRectElement} */ (location.querySelector(".body"));
    const x = body.x.baseVal.value - 6;
    const y = body.y.baseVal.value - 11;
    const group = Stepper.shape("g", { class: seen ? "token seen" : "token" });
    const label = Stepper.shape("text", { x: x + 6, y: y + 12 });
    label.textContent = text;
    const width = 12 + 7.25 * text.length;
    group.append(Stepper.shape("rect", { x, y, width, height: 16, rx: 8 }), label);
    return group;
  }

  /**
   * @param {string} name
   * @param {Record<string, string | number>} attributes
   */
  static shape(name, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, `${value}`));
    return element;
  }

  /**
   * Scrolls the box around an element, and never the page.
   * @param {Element} element
   * @param {string} boxSelector
   */
  static keepInView(element, boxSelector) {
    const box = /** @type {Element} */ (element.closest(boxSelector));
    const inner = element.getBoundingClientRect();
    const outer = box.getBoundingClientRect();
    const margin = 40;
    const left = outer.left + 2 * margin;
    if (
      inner.width < outer.width / 2 &&
      (inner.left < left || inner.right > outer.right - margin)
    ) {
      box.scrollLeft += inner.left - outer.left - outer.width / 2;
    }
    if (inner.top < outer.top + margin || inner.bottom > outer.bottom) {
      box.scrollTop += inner.top - outer.top - outer.height / 2;
    }
  }

  /**
   * The exact difference of two fractions such as "5/2", in lowest terms.
   * @param {string} left
   * @param {string} right
   */
  static minus(left, right) {
    const [a, b = 1n] = left.split("/").map(BigInt);
    const [c, d = 1n] = right.split("/").map(BigInt);
    const above = a * d - c * b;
    const below = b * d;
    let [common, rest] = [below, above];
    while (rest !== 0n) {
      [common, rest] = [rest, common % rest];
    }
    return below === common ? `${above / common}` : `${above / common}/${below / common}`;
  }
}
