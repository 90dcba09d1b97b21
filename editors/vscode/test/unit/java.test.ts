import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../../src/java";

const folder = mkdtempSync(path.join(tmpdir(), "dtn java "));
after(() => rmSync(folder, { recursive: true }));

function installation(name: string, script: string) {
  const home = path.join(folder, name);
  const bin = path.join(home, "bin");
  const program = path.join(bin, "java");
  mkdirSync(bin, { recursive: true });
  writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { home, bin, program };
}

const java8 = installation("8", `echo 'java version "1.8.0_402"' >&2`);
const java17 = installation("17", `echo 'openjdk version "17.0.15" 2025-04-15' >&2`);
const java25 = installation("25", `echo 'openjdk version "25-ea"' >&2`);
const broken = installation("broken", "exit 1");

test("the setting names the program or its folder, and comes before the environment", async () => {
  for (const setting of Object.values(java17)) {
    assert.equal(await findJava(setting, { JAVA_HOME: java25.home }), java17.program);
  }
});

test("JAVA_HOME comes before PATH", async () => {
  assert.equal(await findJava("", { JAVA_HOME: java25.home, PATH: java17.bin }), java25.program);
});

test("an old or broken Java does not hide a usable one", async () => {
  const PATH = [broken.bin, java17.bin].join(path.delimiter);
  assert.equal(await findJava("", { JAVA_HOME: java8.home, PATH }), java17.program);
});

test("relative folders are not searched", async () => {
  await assert.rejects(findJava("", { PATH: path.relative(".", java17.bin) }), /there is none/);
  await assert.rejects(findJava(path.relative(".", java17.home), {}), /not an absolute path/);
});

test("the message says what was found instead", async () => {
  await assert.rejects(findJava("", { PATH: java8.bin }), {
    message: `DTN needs Java 17 or later, but ${java8.program} is Java 8.`,
  });
  await assert.rejects(findJava(broken.home, {}), /does not run/);
  await assert.rejects(findJava(folder, { PATH: java17.bin }), /the setting dtn.java.path names/);
});
