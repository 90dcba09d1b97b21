import { after, afterEach, before, test } from "node:test";
import { VsCode } from "./vscode";

const code = new VsCode();

before(() =>
  code.start({
    files: {
      "one.dtn": "network One\nlocation a\ninitial a\nproperty stays: A[] a\n",
      ".vscode/settings.json": JSON.stringify({
        "dtn.java.path": "/named/by/workspace",
        "dtn.java.options": ["-Xrefused"],
      }),
    },
    settings: { "dtn.java.path": "/named/by/user" },
    untrusted: true,
  }),
);
afterEach((context) => code.screenshot(context.name));
after(() => code.stop());

test("a missing Java is explained", async () => {
  await code.open("one.dtn");
  const message = code.notification(/needs Java 17.*\/named\/by\/user/);
  await message.getByRole("button", { name: "Open Settings" }).waitFor();
});

test("a server that does not start is reported with its cause", async () => {
  code.configure({ "dtn.java.options": ["-Xmx8gigabytes"] });
  await code.notification("did not start").getByRole("button", { name: "Show Output" }).click();
  await code.page
    .locator(".panel .view-line", { hasText: /Invalid\smaximum\sheap\ssize/ })
    .first()
    .waitFor();
});

test("an untrusted workspace has no say in how Java starts", async () => {
  await code.status("Restricted Mode").waitFor();
  code.configure({});
  await code.lens("holds").waitFor();
});

test("a trusted workspace has", async () => {
  await code.status("Restricted Mode").click();
  await code.page
    .locator(".workspace-trust-editor")
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await code.notification("/named/by/workspace").waitFor();
});
