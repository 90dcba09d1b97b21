import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const LEAST_VERSION = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java was found. The message tells the user what was found instead. */
export class JavaNotFound extends Error {
  constructor(cause: string) {
    super(`DTN needs Java ${LEAST_VERSION} or later, but ${cause}.`);
  }
}

/** The Java that the setting names or, if it is empty, the first usable one of the environment. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const programs = setting ? [configuredProgram(setting)] : installedPrograms(environment);
  const faults = [];
  for (const program of programs) {
    const fault = await faultOf(program);
    if (fault === undefined) {
      return program;
    }
    faults.push(`${program} ${fault}`);
  }
  throw new JavaNotFound(faults.join(", and ") || "there is none in JAVA_HOME or on PATH");
}

function configuredProgram(setting: string): string {
  const place = setting.replace(/^~(?=[/\\])/, () => homedir());
  if (!path.isAbsolute(place)) {
    throw new JavaNotFound(`the setting dtn.java.path, "${setting}", is not an absolute path`);
  }
  const folders = ["bin", "Contents/Home/bin", "."];
  const program = [place, ...folders.map((folder) => path.join(place, folder, PROGRAM))].find(
    isFile,
  );
  if (program === undefined) {
    throw new JavaNotFound(`there is none at ${place}, which the setting dtn.java.path names`);
  }
  return program;
}

function installedPrograms({ JAVA_HOME, PATH }: NodeJS.ProcessEnv): string[] {
  const folders = [path.join(JAVA_HOME ?? "", "bin"), ...(PATH ?? "").split(path.delimiter)];
  // A relative folder could lie in a workspace that is not trusted.
  const programs = folders.filter((f) => path.isAbsolute(f)).map((f) => path.join(f, PROGRAM));
  return [...new Set(programs)].filter(isFile);
}

function isFile(place: string): boolean {
  try {
    return statSync(place).isFile();
  } catch {
    return false;
  }
}

async function faultOf(program: string): Promise<string | undefined> {
  let output;
  try {
    const { stdout, stderr } = await promisify(execFile)(program, ["-version"], {
      timeout: 60_000,
    });
    output = stdout + stderr;
  } catch {
    return "does not run";
  }
  // Java 8 calls itself 1.8.
  const version = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  if (version === undefined) {
    return "is not Java";
  }
  return Number(version) < LEAST_VERSION ? `is Java ${version}` : undefined;
}
