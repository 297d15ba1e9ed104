// The example gateway, on another origin than Kaihu's.
import { spawn } from "node:child_process";

import { eventually } from "./eventually.js";

const SECRET = "whsec_ZXhhbXBsZS1leGFtcGxlLWV4YW1wbGUt";

/** Gives its origin, and the settings that connect Kaihu to it. It ends with the test. */
export async function startGateway(test) {
  const flags = ["-B", "examples/gateway/gateway.py", "--port", "0", "--database", ":memory:"];
  const child = spawn("python3", flags, { env: { ...process.env, GATEWAY_SECRET: SECRET }, stdio: ["ignore", "pipe", "ignore"] });
  const stop = () => child.kill("SIGKILL");
  test.after(stop);
  let log = "";
  child.stdout.on("data", (text) => (log += text));
  const [origin] = await eventually("the gateway's start", () => log.match(/http:\/\/[\d.]+:\d+(?=\/)/));
  const settings = (pageOrigin) => ({
    ROCKET_BANK: `{provider="http",http={url="${origin}",secret="${SECRET}",operations=["confirm","cancel"],page_origins=["${pageOrigin}"]}}`,
  });
  return { origin, settings, stop };
}
