// Puts each warning and error beside the control that it is about.
import { isUnder } from "./design.js";
import { button, make, part, withCode } from "./dom.js";
import { change, history, on, state, unlabelled } from "./studio.js";

/** @typedef {{text: string, key: string, isError: boolean}} Note */

/** @type {Note[]} */
let notes = [];

/**
 * A place for the notes about a key, and about all that is inside it.
 * @param {string} key
 */
export const notesFor = (key) =>
  make("div", { class: "notes", "data-key": key, "aria-live": "polite" });

/**
 * @param {string} text
 * @param {string} kind "error", "warning" or "news".
 * @param {Node[]} more
 */
export const noteLine = (text, kind, ...more) =>
  make("p", { class: kind }, make("span", {}, ...withCode(text)), ...more);

/**
 * A message stays with the control that first brought it, though its figures may change.
 * @param {string} text
 * @param {boolean} isError
 * @returns {Note}
 */
function noteOf(text, isError) {
  const gist = (/** @type {string} */ message) => message.replaceAll(/\d+/g, "");
  const earlier = notes.find((note) => gist(note.text) === gist(text));
  const named = /^[a-z_]+(\.\w+)*/.exec(text)?.[0] ?? "";
  return { text, isError, key: earlier?.key ?? (state.cause || named) };
}

/** @param {string} key */
function placeOf(key) {
  const places = [...document.querySelectorAll(".notes[data-key]")].filter(
    (place) =>
      isUnder(key, place.getAttribute("data-key") ?? "") &&
      place.parentElement?.checkVisibility() &&
      !place.closest("details:not([open])"),
  );
  const fit = (/** @type {Element} */ place) =>
    (place.getAttribute("data-key") ?? "").length +
    (place.parentElement?.contains(document.activeElement) ? 0.5 : 0);
  return places.sort((one, other) => fit(other) - fit(one))[0] ?? part("stray-notes");
}

/** @param {Note} note */
function lineOf({ text, isError }) {
  if (!isError) return noteLine(text, "warning");
  const good = state.picture?.design;
  const isOwnFault = good !== undefined && good !== history.current;
  const wayBack = isOwnFault ? [button({}, () => change(good), "Take it back")] : [];
  return noteLine(text, "error", ...wayBack);
}

/** Call it when controls come into view or leave it. */
export function placeNotes() {
  const homes = notes.map((note) => placeOf(note.key));
  for (const place of document.querySelectorAll(".notes[data-key], #stray-notes")) {
    const own = notes.filter((_, i) => homes[i] === place);
    const signature = own.map((note) => note.text).join("\n");
    // Saying the same again would have a screen reader read it again.
    if (signature === (place.getAttribute("data-said") ?? "")) continue;
    place.setAttribute("data-said", signature);
    place.replaceChildren(...own.map(lineOf));
  }
}

/**
 * Something that has just happened, over the picture until it is put away.
 * @param {string} text
 * @param {string} kind
 */
export function tell(text, kind = "news") {
  const seconds = 8;
  const close = button({ "aria-label": "Put away" }, () => line.remove(), "×");
  const line = noteLine(text, kind, close);
  part("news").querySelector(".news")?.remove();
  part("news").append(line);
  if (kind === "news") setTimeout(() => line.remove(), seconds * 1000);
}

on(["picture"], () => {
  const { picture, error } = state;
  const warnings = error || !picture ? [] : picture.report.warnings;
  notes = [
    ...(error ? [noteOf(error, true)] : []),
    ...warnings.map((text) => noteOf(unlabelled(text, history.current), false)),
    ...(history.isKept ? [] : [unkept]),
  ];
  part("stale").hidden = !error || !picture;
  placeNotes();
});
on(["design"], () => {
  for (const line of part("news").querySelectorAll(".error.seen")) line.remove();
  for (const line of part("news").children) line.classList.add("seen");
});
on(["values"], () => queueMicrotask(placeNotes));
document.addEventListener("toggle", () => queueMicrotask(placeNotes), true);

const unkept = {
  text: "this browser keeps nothing over a reload: download the preset to save your work",
  key: "",
  isError: false,
};
