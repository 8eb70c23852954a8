import { byId, make } from "./dom.js";
import tables from "./tables.js";

/** The fields for a project's options. Those that the page has no place of its own for are made from the server's table. It sends "change". */
export class Settings extends EventTarget {
  #form = byId("job-form", HTMLFormElement);
  /** Options of an opened project that no field shows. @type {Record<string, string>} */
  #others = {};
  unit = "mm";

  constructor() {
    super();
    const missing = tables.options.filter(({ name, label }) => label && !this.#fields.some((field) => field.name === name));
    byId("more-settings", HTMLElement).append(...missing.map(fieldFor));
    const announce = () => this.dispatchEvent(new Event("change"));
    for (const field of this.#fields.filter(({ name }) => name !== "unit")) {
      field.addEventListener("input", announce);
      if (!tables.options.some(({ name, isSize }) => isSize && name === field.name)) continue;
      field.addEventListener("change", () => {
        if (/\d$/.test(field.value.trim())) field.value = `${field.value.trim()} ${this.unit}`;
        announce();
      });
    }
  }

  /** @returns {Record<string, string>} */
  get options() {
    const given = this.#shown.map(([name, value]) => [name, String(value).trim()]).filter(([, value]) => value);
    return { ...this.#others, ...Object.fromEntries(given), unit: this.unit };
  }

  /** @param {Record<string, string>} given */
  show(given) {
    this.unit = given.unit || "mm";
    const usual = tables.options.filter(({ name, choices }) => choices.length || name === "stages").map(({ name, usual }) => [name, usual]);
    /** @type {Record<string, string | undefined>} */
    const options = { ...Object.fromEntries(usual), goal: "order", ...given, unit: this.unit };
    for (const field of this.#fields) {
      const isChoice = field instanceof HTMLInputElement && (field.type === "radio" || field.type === "checkbox");
      if (isChoice) field.checked = options[field.name] === field.value;
      else if (field.value.trim() !== (options[field.name] ?? "")) field.value = options[field.name] ?? "";
    }
    const isShown = (/** @type {string} */ name) => this.#shown.some(([other]) => other === name);
    this.#others = Object.fromEntries(Object.entries(given).filter(([name, value]) => !isShown(name) && value !== "false"));
  }

  get #fields() {
    return [...this.#form.elements].filter((field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement).filter((field) => field.name);
  }

  get #shown() {
    return [...new FormData(this.#form)];
  }
}

/** @param {(typeof tables.options)[number]} option */
function fieldFor({ name, label, hint, choices, usual }) {
  if (hint === null) return make("label", { className: "check" }, make("input", { type: "checkbox", name, value: "true" }), ` ${label}`);
  const options = choices.map((choice) => make("option", { value: choice.word }, choice.label));
  const placeholder = usual ?? (hint === "size" ? "none" : hint);
  return make("label", {}, `${label} `, options.length ? make("select", { name }, ...options) : make("input", { name, placeholder }));
}
