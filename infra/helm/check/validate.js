// Checks each manifest on standard input against the schema of its kind, and exits with 1 if any is wrong.
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

/** The packages with the schemas of custom resources, by their group. @type {Record<string, string>} */
const PACKAGES = { "keda.sh": "@kubernetes-models/keda", "monitoring.coreos.com": "@kubernetes-models/prometheus-operator" };

/**
 * The schemas pass over a field that they do not know, as a misspelt one is. So the validator gets a view of the
 * manifest that notes what it reads, and what it has not read is unknown.
 * @param {any} value @param {string} path @param {Set<string>} unread
 * @returns {any}
 */
function watched(value, path, unread) {
  if (typeof value !== "object" || value === null) return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  for (const key of Object.keys(copy)) {
    unread.add(`${path}.${key}`);
    copy[key] = watched(copy[key], `${path}.${key}`, unread);
  }
  return new Proxy(copy, {
    get(target, key) {
      unread.delete(`${path}.${String(key)}`);
      return target[key];
    },
  });
}

/** @param {{ apiVersion: string, kind: string }} manifest */
async function validate(manifest) {
  const models = await import(`${PACKAGES[manifest.apiVersion.split("/")[0]] ?? "kubernetes-models"}/${manifest.apiVersion}`);
  const unread = new Set();
  models[manifest.kind].prototype.validate.call(watched(manifest, "", unread));
  if (unread.size > 0) throw new Error(`it has unknown fields: ${[...unread].join(", ")}`);
}

const documents = parseAllDocuments(readFileSync(0, "utf8"));
process.exitCode = documents.length > 0 ? 0 : 1;
for (const document of documents) {
  const manifest = document.toJS();
  const name = `${manifest.kind} ${manifest.metadata?.name}`;
  try {
    if (document.errors.length > 0) throw document.errors[0];
    await validate(manifest);
    console.log(`${name} is valid.`);
  } catch (error) {
    console.error(`${name} is wrong: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
