import { call, Problem } from "./api.js";
import { byId } from "./dom.js";
import { showJob } from "./job.js";
import { List } from "./list.js";
import { watchOverview } from "./overview.js";

const form = byId("job-form", HTMLFormElement);
const error = byId("error", HTMLElement);
const paste = byId("paste", HTMLTextAreaElement);

/** The fields within one part of the form. @param {string} id */
function fieldsOf(id) {
  const fields = new FormData();
  for (const [name, value] of new FormData(form)) {
    if (byId(id, HTMLElement).querySelector(`[name="${name}"]`)) fields.set(name, value);
  }
  return fields;
}

const reading = () => fieldsOf("reading");
const parts = new List("parts", ["Name", "Length", "Width", "Quantity"], [], reading);
const stock = new List("stock", ["Length", "Width", "Quantity", "Cost"], [["2440", "1220", "", ""]], reading);

/** @param {string} name */
async function example(name) {
  return new File([await (await fetch(name)).blob()], name);
}

async function start() {
  if (parts.isEmpty) throw new Problem({ detail: "There are no parts yet. Drop in a list, or load the example." });
  const fields = fieldsOf("options");
  fields.set("decimal", "point");
  fields.set("parts", parts.toFile());
  fields.set("stock", stock.toFile());
  /** @type {{ id: string, warnings: string[] }} */
  const { id, warnings } = await call("jobs", fields);
  history.pushState(null, "", `#${id}`);
  showJob(id, warnings);
  byId("result", HTMLElement).focus({ preventScroll: true });
  byId("result", HTMLElement).scrollIntoView({ block: "start" });
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  error.hidden = true;
  try {
    await start();
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    const place = parts.blame(problem) ?? stock.blame(problem);
    error.textContent = place ? place + problem.message.slice(problem.message.indexOf("): ") + 1) : problem.message;
    error.hidden = false;
  }
});

byId("example", HTMLElement).addEventListener("click", async () =>
  Promise.all([parts.load(await example("kitchen.csv")), stock.load(await example("stock.csv"))]),
);
byId("reading", HTMLElement).addEventListener("change", () => Promise.all([parts.load(), stock.load()]));

// Cells can be pasted anywhere but into another field. A text area gives tablets a place to paste.
document.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain");
  if (text && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    parts.load(new File([text], "pasted cells"));
  }
});
paste.addEventListener("change", () => {
  parts.load(new File([paste.value], "pasted cells"));
  paste.value = "";
});

const followAddress = () => location.hash && showJob(location.hash.slice(1), []);
window.addEventListener("hashchange", followAddress);
followAddress();
watchOverview();
