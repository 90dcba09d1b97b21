"use strict";
/* global Stepper, acquireVsCodeApi */

/**
 * @typedef {{scroll: number, open: Record<string, number>}} View how far the page is scrolled, and
 *   the current event of each open run
 * @typedef {{postMessage(message: object): void, getState(): View | undefined,
 *   setState(view: View): void}} Host
 */

/** The report, or the preview together with the editor that hosts it. */
class Page {
  /** A picture shrinks to fit its box, but no further than its labels can be read. */
  static SMALLEST_SCALE = 0.62;

  /** @param {Host | undefined} host */
  constructor(host) {
    this.host = host;
    /** @type {WeakMap<Element, Stepper>} */
    this.steppers = new WeakMap();
    /**
     * Outlives a run's absence from the page, since each edit removes it until it is found again.
     * @type {Record<string, number>}
     */
    this.open = {};
    /** The run to show as soon as it is on the page. */
    this.wanted = "";
    /** Where the reader was, while the page is too short to scroll there. */
    this.lostScroll = 0;
  }

  start() {
    document.addEventListener("click", (event) => this.onClick(event));
    document.addEventListener("keydown", (event) => this.onKey(event));
    document.addEventListener("toggle", (event) => this.onToggle(event), true);
    for (const type of ["wheel", "pointerdown", "keydown"]) {
      addEventListener(type, () => this.yieldToReader(), { passive: true });
    }
    for (const type of ["scroll", "click", "keyup"]) {
      addEventListener(type, () => this.host?.setState(this.view()), { passive: true });
    }
    const saved = this.host?.getState();
    this.restore(saved ?? { scroll: scrollY, open: {} });
    this.showRun(saved ? "" : Page.requestedRun());
    if (this.host) {
      addEventListener("message", (event) => this.onMessage(event.data));
      this.host.postMessage({ type: "ready" });
    }
  }

  /** Once the reader moves, the page no longer scrolls by itself. */
  yieldToReader() {
    this.lostScroll = 0;
    this.wanted = "";
  }

  static main() {
    return /** @type {HTMLElement} */ (document.querySelector("main"));
  }

  static runs() {
    return [.../** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll(".run"))];
  }

  static requestedRun() {
    const linked = Page.runs().find((run) => location.hash === `#${encodeURI(run.id)}`);
    return Page.main().dataset.openRun ?? linked?.id ?? "";
  }

  /** @param {{type?: string, html?: string, run?: string, text?: string} | null} message */
  onMessage(message) {
    if (message?.type === "update") {
      this.update(message.html ?? "");
    } else if (message?.type === "showRun") {
      this.showRun(message.run ?? "");
    } else if (message?.type === "notice") {
      Page.notify(message.text ?? "");
    }
  }

  /** @param {string} text */
  static notify(text) {
    const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
    notice.textContent = text;
    notice.hidden = text === "";
  }

  /** @param {string} html a whole new page */
  update(html) {
    const main = new DOMParser().parseFromString(html, "text/html").querySelector("main");
    if (!main) {
      return;
    }
    const view = this.view();
    const focused = document.hasFocus() ? document.activeElement?.closest(".run")?.id : undefined;
    const sideways = document.querySelector("#automaton figure")?.scrollLeft;
    Page.main().replaceWith(main);
    Page.notify("");
    this.restore(view);
    document.querySelector("#automaton figure")?.scrollTo({ left: sideways });
    document.getElementById(focused ?? "")?.focus({ preventScroll: true });
    this.showRun(main.dataset.openRun ?? this.wanted);
  }

  /** @returns {View} */
  view() {
    for (const run of Page.runs()) {
      if (run.open) {
        this.open[run.id] = this.steppers.get(run)?.position ?? 0;
      } else {
        delete this.open[run.id];
      }
    }
    return { scroll: this.lostScroll || scrollY, open: this.open };
  }

  /** @param {View} view */
  restore(view) {
    this.open = view.open;
    document.querySelectorAll(".automaton, .windows").forEach(Page.fit);
    document.querySelectorAll(".listing li").forEach((line, index) => (line.id = `L${index + 1}`));
    document
      .querySelectorAll(":is(#verdicts, #warnings, #automaton) [data-span]:not(.run *)")
      .forEach((element) => element.setAttribute("tabindex", "0"));
    for (const run of Page.runs().filter((each) => each.open || each.id in view.open)) {
      this.openRun(run)?.go(view.open[run.id] ?? 0);
    }
    scrollTo({ top: view.scroll });
    this.lostScroll = scrollY + 1 < view.scroll ? view.scroll : 0;
  }

  /** @param {Element} picture */
  static fit(picture) {
    const { style, width, height } = /** @type {SVGSVGElement} */ (picture);
    picture.classList.add("fitted");
    style.minWidth = `${width.baseVal.value * Page.SMALLEST_SCALE}px`;
    style.minHeight = `${height.baseVal.value * Page.SMALLEST_SCALE}px`;
  }

  /**
   * Opens a run. Its stepper is made only now, as it holds a copy of the automaton.
   * @param {HTMLDetailsElement} run
   */
  openRun(run) {
    run.open = true;
    const automaton = document.querySelector("#automaton svg");
    if (automaton && run.dataset.script && !this.steppers.has(run)) {
      this.steppers.set(run, new Stepper(run, automaton));
    }
    return this.steppers.get(run);
  }

  /** @param {string} id */
  showRun(id) {
    const run = Page.runs().find((each) => each.id === id);
    this.wanted = run ? "" : id;
    if (run) {
      this.openRun(run);
      this.lostScroll = 0;
      run.scrollIntoView({ block: "start" });
      // A run that arrives late must not take the keyboard from someone who is typing elsewhere.
      if (document.hasFocus()) {
        run.querySelector("summary")?.focus({ preventScroll: true });
      }
    }
  }

  /** @param {Event} event */
  onToggle({ target }) {
    if (target instanceof HTMLDetailsElement && target.open) {
      this.openRun(target);
    }
  }

  /** @param {MouseEvent} event */
  onClick(event) {
    const target = /** @type {Element} */ (event.target);
    const run = target.closest("[data-show-run]")?.getAttribute("data-show-run");
    if (run) {
      event.preventDefault();
      event.stopPropagation();
      this.showRun(run);
    } else {
      this.reveal(target);
    }
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const target = /** @type {Element} */ (event.target);
    if (event.key === "Enter") {
      this.reveal(target.matches(".run") ? (target.querySelector("tr.current") ?? target) : target);
    }
  }

  /**
   * Goes to the source text of an element: in the editor, or else in the report's own listing.
   * @param {Element} target
   */
  reveal(target) {
    const span = target.closest("[data-span]")?.getAttribute("data-span");
    if (!span) {
      return;
    }
    const [offset, length, line, column] = span.split(" ").map(Number);
    if (this.host) {
      this.host.postMessage({ type: "reveal", offset, length, line, column });
    } else if (!target.closest(".run") && document.getElementById(`L${line}`)) {
      location.hash = `L${line}`;
    }
  }
}

new Page(typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : undefined).start();
