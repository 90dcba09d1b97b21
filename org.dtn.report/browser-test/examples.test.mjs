import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, rmSync, existsSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { SAMPLES, open } from "./browser.mjs";

const ROOT = new URL("../../", import.meta.url);
const examples = readdirSync(new URL("examples", ROOT)).filter((name) => name.endsWith(".dtn"));
assert.ok(examples.length > 0);

/** Runs `dtn report`, whose exit code may tell of verdicts: what counts is the page. */
async function report(example) {
  const page = new URL(`${example}.html`, SAMPLES);
  rmSync(page, { force: true });
  const command = ["report", `examples/${example}`, "-o", fileURLToPath(page)];
  const errors = await new Promise((done) =>
    execFile("./dtn", command, { cwd: ROOT }, (_, __, stderr) => done(stderr)),
  );
  assert.ok(existsSync(page), errors);
  return page;
}

/** The labels that meet another or leave their picture, as the browser's own fonts measure them. */
function collisions(pictures) {
  const meet = (a, b) =>
    a.left < b.right - 0.5 &&
    b.left < a.right - 0.5 &&
    a.top < b.bottom - 1 &&
    b.top < a.bottom - 1;
  return pictures.flatMap((picture) => {
    const frame = picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    return labels
      .filter(
        ({ box }, index) =>
          box.left < frame.left ||
          box.right > frame.right ||
          labels.slice(0, index).some((other) => meet(box, other.box)),
      )
      .map(({ text }) => text);
  });
}

for (const example of examples) {
  test(`the report of ${example} has no colliding labels, and its runs play`, async (t) => {
    const page = await open(t, await report(example), { viewport: { width: 480, height: 800 } });
    const runs = await page.locator(".run").all();
    for (const run of runs) {
      await run.evaluate((details) => (details.open = true));
    }
    // Measured before stepping: a timeline that scrolls slides under the names of its lanes.
    assert.ok((await page.locator("#automaton .location").count()) > 0);
    assert.deepEqual(
      await page.locator("figure:not(.mirror) .picture").evaluateAll(collisions),
      [],
    );
    assert.ok(
      await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
      "only figures and tables scroll sideways",
    );
    for (const run of runs) {
      await run.getByRole("button", { name: "End" }).click();
      assert.match(await run.locator("output").textContent(), /step (\d+) of \1$/);
    }
  });
}
