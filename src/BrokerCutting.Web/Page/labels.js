import { attempt, download } from "./api.js";
import { byId, make, onClick, say } from "./dom.js";
import { keep, recall } from "./local.js";
import tables from "./tables.js";

const dialog = byId("labels", HTMLDialogElement);
const paper = byId("label-paper", HTMLInputElement);
const first = byId("first-label", HTMLInputElement);
let wanted = { path: "", name: "" };

byId("papers", HTMLElement).append(...tables.papers.map(({ name, description }) => make("option", { value: name }, description)));
onClick("labels-cancel", () => dialog.close());
byId("labels-form", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const query = new URLSearchParams({ "label-paper": paper.value.trim(), "first-label": first.value });
  const get = async () => {
    await download(`${wanted.path}&${query}`, wanted.name);
    keep("label-paper", paper.value.trim() || undefined);
    dialog.close();
  };
  attempt(get, (message) => say("labels-error", message));
});

/** Asks about the paper, which this browser remembers, and then downloads the labels. @param {string} path It has a query already. @param {string} name @param {string} usual */
export function offerLabels(path, name, usual = "") {
  wanted = { path, name };
  paper.value = recall("label-paper") ?? usual;
  first.value = "1";
  say("labels-error", "");
  dialog.showModal();
}
