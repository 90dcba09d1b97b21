import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLES, background, clockTable, open, scrolledTo } from "./browser.mjs";

const REPORT = new URL("report.html", SAMPLES);

test("the buttons step through a run, and the clocks and the automaton follow", async (t) => {
  const run = (await open(t, REPORT)).locator("#runs .run");
  const occupied = () =>
    run
      .locator(".occupied")
      .evaluateAll((nodes) =>
        nodes.map((node) => `${node.dataset.name}: ${node.querySelector(".token").textContent}`),
      );
  assert.deepEqual(await clockTable(run), ["p idle 0", "#1 idle 0"]);
  assert.deepEqual(await occupied(), ["idle: p #1"]);

  await run.getByRole("button", { name: "Next" }).click();
  assert.deepEqual(await clockTable(run), ["p idle 2/3", "#1 post 0"]);
  await run.getByRole("button", { name: "Next" }).click();
  assert.deepEqual(await clockTable(run), ["p done 3/2", "#1 post 5/6"]);
  assert.deepEqual(await occupied(), ["post: #1", "done: p"]);
  assert.match(await run.locator(".edge.current title").textContent(), /^idle → done/);
  assert.equal(await run.locator("output").textContent(), "time 3/2, step 2 of 2");

  await run.getByRole("button", { name: "Back" }).click();
  assert.deepEqual(await clockTable(run), ["p idle 2/3", "#1 post 0"]);
});

test("the keyboard alone reaches a run and steps through it", async (t) => {
  const page = await open(t, REPORT);
  const run = page.locator("#runs .run");
  await page.getByRole("link", { name: "Show counterexample" }).press("Enter");
  await scrolledTo(page, run);
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await clockTable(run), ["p done 2", "#1 post 4/3"]);
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowLeft");
  await run.getByRole("slider").press("ArrowRight");
  assert.equal(await run.locator("output").textContent(), "time 2/3, step 1 of 2");
});

test("a click on the timeline moves the cursor to that step", async (t) => {
  const run = (await open(t, REPORT)).locator("#runs .run");
  const dot = run.locator(".step .dot").nth(1);
  await dot.click();
  assert.match(await run.locator("tr.current").textContent(), /sees #1 in post/);
  assert.equal(
    await run.locator(".cursor").getAttribute("transform"),
    `translate(${await dot.getAttribute("cx")} 0)`,
  );
});

test("a click on a location goes to its line in the listing", async (t) => {
  const page = await open(t, REPORT);
  await page.locator("#automaton [data-name=post]").click();
  assert.equal(await page.locator(".listing :target").textContent(), "location post");
});

test("comments and file names stay text", async (t) => {
  const page = await open(t, REPORT);
  assert.match(await page.locator("header p").textContent(), /^<img src=x> "a" & b\.dtn/);
  assert.equal(
    await page.locator("#L1").textContent(),
    `// <script>document.title = "ran"</script> &amp; 'quotes'`,
  );
  assert.equal(await page.locator("main :is(script, img)").count(), 0);
});

test("the colours follow the system, and print on white", async (t) => {
  const page = await open(t, REPORT, { colorScheme: "dark" });
  const label = () =>
    page
      .locator("#automaton .name")
      .first()
      .evaluate((text) => getComputedStyle(text).fill);
  assert.deepEqual(
    [await background(page), await label()],
    ["rgb(22, 25, 30)", "rgb(228, 232, 238)"],
  );
  for (const media of [{ media: "print" }, { media: "screen", colorScheme: "light" }]) {
    await page.emulateMedia(media);
    assert.deepEqual(
      [await background(page), await label()],
      ["rgb(255, 255, 255)", "rgb(28, 33, 40)"],
    );
  }
});

test("without scripts a run can still be read", async (t) => {
  const run = (await open(t, REPORT, { javaScriptEnabled: false })).locator("#runs .run");
  assert.ok(await run.locator(".timeline").isVisible());
  assert.equal(await run.locator("tr.event").count(), 4);
  assert.ok(!(await run.locator(".controls").isVisible()));
});

test("a run of a thousand processes steps on a folded automaton", async (t) => {
  const run = (await open(t, new URL("crowd.html#cutoff", SAMPLES))).locator(".run");
  await run.getByRole("slider").fill("500");
  assert.deepEqual(await clockTable(run), [
    "#0 idle 998",
    "#499 stage[498] 998",
    "#500 stage[499] 998",
  ]);
  assert.deepEqual(await run.locator(".token").allTextContents(), ["#0 +499", "#1 +499"]);
});

test("a wide timeline follows the step, and keeps the names of its lanes in view", async (t) => {
  const page = await open(t, new URL("crowd.html#cutoff", SAMPLES), {
    viewport: { width: 500, height: 800 },
  });
  await page.getByRole("button", { name: "End" }).click();
  await page.locator(".lanes[transform]").waitFor();
  for (const part of [".cursor", ".lanes"]) {
    const left = await page
      .locator(part)
      .evaluate((element) => element.getBoundingClientRect().left);
    assert.ok(left >= 0 && left < 500, `${part} is at ${left}`);
  }
});
