// The layout and the ground, of the whole cloth or of one of its fields.
import { button, find, list, make, part, roam } from "./dom.js";
import { showMotifs } from "./motifs.js";
import { placeNotes } from "./notes.js";
import { resetButton } from "./reset.js";
import { groundSample, layoutSample, sampleButton } from "./samples.js";
import { namesOf, schemaAt } from "./schema.js";
import { history, on, set } from "./studio.js";
import { countAt, ownValue, textAt, valueAt } from "./values.js";

/** @import { Design } from "./design.js" */

/** What the keys start with: "" for the top level, or as in "fields.2.". */
let scope = "";
let source = "";

/** @param {string} within */
function groundOf(within) {
  const type = valueAt(`${within}background.type`);
  return String((type === "lattice" && valueAt(`${within}background.name`)) || type);
}

const showScopes = list(
  part("scopes"),
  (/** @type {string} */ within) => within,
  (within) => {
    const node = button({}, () => {
      scope = within;
      update();
      placeNotes();
    });
    const label = () => {
      const number = Number(within.split(".")[1]);
      const holds = ownValue(`${within}bare`) ? groundOf(within) : "plants";
      node.textContent = within ? `${number} ${holds}` : "Shared";
      node.ariaPressed = String(within === scope);
    };
    return { node, update: label };
  },
);

/**
 * @param {string} id
 * @param {string} section
 * @param {string} key What a choice sets.
 * @param {(name: string) => Design} sampleOf
 */
function chooser(id, section, key, sampleOf) {
  const reset = resetButton(() => scope + section, `the ${section}`);
  part(`${id}-name`).after(reset.node);
  /** @typedef {{name: string, isChosen: boolean}} Option */
  const showOptions = list(
    part(id),
    (/** @type {Option} */ { name }) => name,
    ({ name }) => {
      const { node, draw } = sampleButton(name, name, () => set(scope + key, name));
      const mark = (/** @type {Option} */ { isChosen }) => {
        node.ariaPressed = String(isChosen);
        draw(sampleOf(name));
      };
      return { node, update: mark };
    },
  );
  roam(part(id));
  return (/** @type {string} */ chosen, /** @type {string} */ needsMoreKeys) => {
    const names = namesOf(schemaAt(`${section}.type`)) ?? [];
    const offered = names.filter((name) => name !== needsMoreKeys);
    showOptions(offered.map((name) => ({ name, isChosen: name === chosen })));
    reset.update();
    part(`${id}-name`).textContent = chosen;
    part(`${id}-notes`).setAttribute("data-key", scope + section);
  };
}

const showLayouts = chooser("layouts", "layout", "layout.type", layoutSample);
// One ground's cell does not suit another, so a choice replaces the whole section.
const showGrounds = chooser("grounds", "background", "background", groundSample);
const repeat = find("canvas-repeat", HTMLSelectElement);

/** @returns {string[]} */
const fieldScopes = () => Array.from({ length: countAt("fields") }, (_, i) => `fields.${i}.`);

/** Where a drawing that is dropped on the picture is sure to be seen. */
export function scopeWithPlants() {
  const planted = fieldScopes().filter((within) => !ownValue(`${within}bare`));
  return planted.includes(scope) ? scope : (planted[0] ?? "");
}

/** @param {string} within */
export function showScope(within) {
  scope = within;
}

function update() {
  const fields = fieldScopes();
  if (source !== history.current.source || !fields.includes(scope)) scope = "";
  source = history.current.source;
  part("fields").hidden = fields.length === 0;
  showScopes(["", ...fields]);
  const isBare = scope !== "" && ownValue(`${scope}bare`) === true;
  part("layout").hidden = part("motifs").hidden = isBare;
  showLayouts(String(valueAt(`${scope}layout.type`)), "fixed");
  showGrounds(groundOf(scope), "lattice");
  showMotifs(scope);
  repeat.value = textAt("canvas.repeat");
}

repeat.append(
  ...(namesOf(schemaAt("canvas.repeat")) ?? []).map((name) => make("option", {}, name)),
);
repeat.addEventListener("change", () => set("canvas.repeat", repeat.value));
roam(part("scopes"));
on(["values"], update);
