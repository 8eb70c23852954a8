// What this browser keeps for itself. Each value has a version, and one that cannot be read counts as absent.

const VERSION = 1;

/** @template T @param {string} key @returns {T | undefined} */
export function recall(key) {
  try {
    const { version, value } = JSON.parse(localStorage.getItem(`brokercut-${key}`) ?? "");
    return version === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Returns false if the browser has no room, or keeps nothing. @param {string} key @param {unknown} value Nothing forgets the key. */
export function keep(key, value) {
  try {
    if (value === undefined) localStorage.removeItem(`brokercut-${key}`);
    else localStorage.setItem(`brokercut-${key}`, JSON.stringify({ version: VERSION, value }));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} start */
export function keysFrom(start) {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(`brokercut-${start}`))
      .map((key) => key.slice("brokercut-".length));
  } catch {
    return [];
  }
}

/** Twelve random digits in hexadecimal. */
export const newId = () => Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
