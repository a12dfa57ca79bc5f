// Files that are dropped on the page, or chosen with the Open button.
import { asList, asValue, isSame, withSetting } from "./design.js";
import { find, part } from "./dom.js";
import { holdFile } from "./files.js";
import { addMotifs } from "./motifs.js";
import { tell } from "./notes.js";
import { scopeWithPlants, showScope } from "./pattern.js";
import { change, history, refresh, state } from "./studio.js";
import { countAt, ownValue, valueAt } from "./values.js";
import { showView } from "./views.js";
import { ask, messageOf } from "./wire.js";

/** @import { HeldFile } from "./files.js" */

/** A picture's recipe comes before its pixels, and no other file may be this long. */
const longestOpening = 32 * 2 ** 20;

const chooser = find("file", HTMLInputElement);

/**
 * @param {File} file
 * @returns {Promise<HeldFile[]>}
 */
async function take(file) {
  try {
    const bytes = await file.slice(0, longestOpening).arrayBuffer();
    const { head, files } = await ask("open", {}, [{ name: file.name, bytes: new Blob([bytes]) }]);
    const { kind, colors = {} } = /** @type {Pick<HeldFile, "kind" | "colors">} */ (head);
    const kept = {
      name: file.name,
      bytes: files[0]?.bytes ?? file,
      kind,
      colors,
      time: Date.now(),
    };
    if (!(await holdFile(kept)))
      tell(`${file.name} will not outlast a reload in this browser`, "warning");
    return [kept];
  } catch (error) {
    const message = messageOf(error);
    tell(message.includes(file.name) ? message : `${file.name}: ${message}`, "error");
    return [];
  }
}

/**
 * Where a drawing is sure to be seen: large, and in the place of what led, if there is room.
 * @returns {[scope: string, key: string, place: string]}
 */
function bestPlace() {
  const scope = scopeWithPlants();
  const leading = "leading.0.motifs";
  if (countAt(`${scope}leading`) > 0) {
    return [ownValue(`${scope}leading`) ? scope : "", leading, "leads the design"];
  }
  if (scope !== "") return [scope, "seeds.motifs", "stands at each seed"];
  const cannotSteer = valueAt("growth.model") !== "fibrous" && valueAt("growth.spacing") !== 0;
  return cannotSteer || valueAt("growth.container.shape") !== "none"
    ? ["", "flowers.motifs", "is the flower"]
    : ["", leading, "leads the design"];
}

/** @param {string[]} names */
function placeDrawings(names) {
  const [scope, list, place] = bestPlace();
  const key = scope + list;
  const design = withSetting(history.current, key, asList(names));
  const isNewEntry = list.startsWith("leading") && countAt(`${scope}leading`) === 0;
  showScope(scope);
  change(isNewEntry ? withSetting(design, "leading.0.count", "3") : design, key);
  tell(`${names.join(" with ")} now ${place}. Each list of motifs offers it too.`);
}

/**
 * @param {File[]} files
 * @param {string} [listKey] Of the motifs that they were dropped on.
 */
async function open(files, listKey) {
  const taken = (await Promise.all(files.map(take))).flat();
  if (taken.length === 0) return;
  const namesOf = (/** @type {string} */ kind) =>
    taken.filter((file) => file.kind === kind).map((file) => file.name);
  const designs = namesOf("design");
  const [source = designs[0]] = designs.filter((name) => !/\.l$/i.test(name));
  const [palette] = namesOf("palette");
  const drawings = namesOf("drawing");
  const before = history.current;
  const wasMissed = taken.some(({ name }) => state.error.includes(name));
  showView("viewer");

  if (source && !wasMissed) {
    change({ source, settings: [] });
  } else if (!wasMissed) {
    if (palette) change(withSetting(history.current, "palette", asValue(palette)), "palette");
    if (listKey) addMotifs(listKey, drawings);
    else if (drawings.length > 0) placeDrawings(drawings);
  }
  // A file of the same name may have changed.
  if (isSame(before, history.current)) refresh();
}

/** @param {Event} event */
const rowUnder = ({ target }) =>
  target instanceof Element ? target.closest("[data-motifs]") : null;

/** @param {Element | null} target */
function aimAt(target) {
  for (const node of document.querySelectorAll(".aimed-at")) node.classList.remove("aimed-at");
  target?.classList.add("aimed-at");
}

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  aimAt(rowUnder(event) ?? part("stage"));
});
document.addEventListener("dragleave", (event) => event.relatedTarget || aimAt(null));
document.addEventListener("drop", (event) => {
  aimAt(null);
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  open(files, rowUnder(event)?.getAttribute("data-motifs") ?? undefined);
});
part("open").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  open([...(chooser.files ?? [])]);
  chooser.value = "";
});
