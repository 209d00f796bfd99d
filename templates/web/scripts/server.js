// Requests to lpsaudit. A file is {name, blob}.
import { word } from "./page.js";

/** What could not be done: as sentences and, if the server worded it, as HTML. */
export class Refusal extends Error {
  constructor(messages, html) {
    super(messages.join("\n"));
    this.html = html;
  }
}

async function ask(path, query, options, read) {
  const search = new URLSearchParams({ lang: document.documentElement.lang.slice(0, 2), ...query });
  let problems;
  try {
    const response = await fetch(`${path}?${search}`, options);
    if (response.ok) return await read(response);
    problems = await response.json();
  } catch {
    throw new Refusal([word("offline")]);
  }
  throw new Refusal(problems.errors, problems.html);
}

async function asFile(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  return { name, blob: await response.blob() };
}

function formOf(work, withPrevious) {
  const body = new FormData();
  body.append("file", work.file.blob, work.file.name);
  if (withPrevious && work.previous) body.append("previous", work.previous.blob, work.previous.name);
  body.append("edits", JSON.stringify(work.edits));
  return body;
}

export const getHtml = (path, query) => ask(path, query, {}, (response) => response.text());

export const getFile = (path, query) => ask(path, query, {}, asFile);

export function audit(work, parts, filter, signal) {
  const body = formOf(work, parts.includes("comparison"));
  for (const [name, values] of Object.entries({ part: parts, ...filter })) {
    for (const value of [values].flat()) body.append(name, value);
  }
  return ask("audit", {}, { method: "POST", body, signal }, (response) => response.json());
}

export function makeFile(work, name) {
  return ask(`downloads/${name}`, {}, { method: "POST", body: formOf(work, name.startsWith("report.")) }, asFile);
}
