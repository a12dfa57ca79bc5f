// The user's files. The browser keeps them, and a request carries those that its design names.

/** @import { Design } from "./design.js" */

/**
 * @typedef {object} HeldFile
 * @property {string} name
 * @property {Blob} bytes
 * @property {string} kind "design", "drawing" or "palette".
 * @property {number} time When it was opened, which tells its versions apart.
 * @property {Record<string, string>} [colors] Of a palette.
 */

/** Beside those that a step of the history names. */
const mostSpare = 30;

/** @type {Map<string, HeldFile>} */
const held = new Map();

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function shelf() {
  const opening = indexedDB.open("batikroot");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files", { keyPath: "name" });
  return (await done(opening)).transaction("files", "readwrite").objectStore("files");
}

/** @param {string} path */
export const baseName = (path) => path.slice(path.lastIndexOf("/") + 1);

/**
 * @param {Design} design
 * @param {HeldFile} file
 */
const names = ({ source, settings }, { name }) =>
  source === name ||
  settings.some(([, value]) => value.includes(name) || value.includes(JSON.stringify(name)));

/** @param {Design[]} steps */
export async function restoreFiles(steps) {
  try {
    const store = await shelf();
    /** @type {HeldFile[]} */
    const all = await done(store.getAll());
    all.sort((one, other) => one.time - other.time);
    all.forEach((file, i) => {
      const isRecent = i >= all.length - mostSpare;
      if (isRecent || steps.some((step) => names(step, file))) held.set(file.name, file);
      else store.delete(file.name);
    });
  } catch {
    // A browser may forbid storage, and a design then says which file it lacks.
  }
}

/**
 * It replaces one of the same name, as it has on the disk. Gives whether it will outlast a reload.
 * @param {HeldFile} file
 */
export async function holdFile(file) {
  held.set(file.name, file);
  try {
    await done((await shelf()).put(file));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} kind */
export const filesOfKind = (kind) => [...held.values()].filter((file) => file.kind === kind);

/**
 * The source and what the settings name.
 * @param {Design} design
 */
export const filesNamedBy = (design) => [...held.values()].filter((file) => names(design, file));

/**
 * Also what a preset file may name, as only the server reads that.
 * @param {Design} design
 */
export function filesFor(design) {
  const mayName = held.has(design.source) && /\.json$/i.test(design.source);
  return [...held.values()].filter(
    (file) =>
      names(design, file) || (mayName && (file.kind !== "design" || /\.l$/i.test(file.name))),
  );
}
