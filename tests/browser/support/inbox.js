// What the stand-in SMS and mail providers wrote to a folder.
import fs from "node:fs";
import path from "node:path";

import { eventually } from "./eventually.js";

const LINK = /http:\/\/[\d.:]+\/confirm\/\w{32}/;

export function openInbox(folder) {
  const read = (suffix) => {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith(suffix)) : [];
    return names.map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  };
  // What follows the last newline may be half written.
  const texts = () => read(".jsonl").flatMap((file) => file.split("\n").slice(0, -1)).map((line) => JSON.parse(line));
  const codes = () => texts().map((text) => text.params.code).filter(Boolean);
  const links = () => [...read(".eml").map(linkIn), ...texts().map(({ text }) => text.match(LINK)?.[0])].filter(Boolean);

  const used = new Set();
  const next = async (what, all) => {
    const found = await eventually(what, () => all().find((value) => !used.has(value)));
    used.add(found);
    return found;
  };
  return { codes, nextCode: () => next("a code", codes), nextLink: () => next("a link", links) };
}

/** The body is quoted-printable or base64, whichever was shorter. */
function linkIn(email) {
  const decoded = email.split("\r\n\r\n").map((part) => Buffer.from(part.split("\r\n--")[0], "base64").toString());
  return [email.replaceAll("=\r\n", ""), ...decoded].join(" ").match(LINK)?.[0];
}
