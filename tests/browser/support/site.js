// The real binary, in a folder of its own.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

import { eventually } from "./eventually.js";
import { openInbox } from "./inbox.js";

const BINARY = path.resolve(process.env.KAIHU_BIN ?? "target/debug/kaihu");

/** `command` is `serve` or `demo`, with any flags; `settings` are `ROCKET_*` variables. The server ends with the test. */
export async function startSite(test, command, settings = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kaihu-"));
  // A developer's own settings could name a real database or provider.
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("ROCKET_")));
  const env = { ...inherited, ROCKET_PORT: "0", ROCKET_THROTTLE__CODE_COOLDOWN_SECS: "0", ...settings };
  const child = spawn(BINARY, command.split(" "), { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = new Promise((resolve) => child.on("close", resolve));
  test.after(async () => {
    child.kill("SIGKILL");
    await exited;
    fs.rmSync(folder, { recursive: true });
  });
  let log = "";
  child.stdout.on("data", (text) => (log += text));
  await once(child, "spawn");
  const [, url] = await eventually("the greeting", () => {
    if (child.exitCode !== null) throw new Error(`kaihu ${command} ended with ${child.exitCode}\n${log}`);
    return log.match(/(http:\/\/127\.0\.0\.1:\d+)\//);
  });

  const data = path.join(folder, command.startsWith("demo") ? "data/demo" : "data");
  const run = (args, input) => execFileSync(BINARY, args, { cwd: folder, env: { ...env, ROCKET_DATA_DIR: data }, input });
  // The binary's clock cannot be moved, so a test ages a row instead.
  const script = "import sqlite3, sys; sqlite3.connect(sys.argv[1], isolation_level=None).execute(sys.argv[2])";
  const sql = (statement) => execFileSync("python3", ["-c", script, path.join(data, "kaihu.db"), statement]);
  return { url, run, sql, ...openInbox(path.join(data, "sent")) };
}
