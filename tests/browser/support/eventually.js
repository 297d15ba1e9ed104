import { setTimeout } from "node:timers/promises";

/** Polls until `probe` gives something truthy, and returns that. */
export async function eventually(what, probe) {
  const deadline = Date.now() + 30_000;
  while (Date.now() < deadline) {
    const found = await probe();
    if (found) return found;
    await setTimeout(20);
  }
  throw new Error(`${what} never happened`);
}
