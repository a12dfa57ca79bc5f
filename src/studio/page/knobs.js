// The seed, and the three sliders.
import { catalogue } from "./catalogue.js";
import { find, make, part, show } from "./dom.js";
import { notesFor } from "./notes.js";
import { helpOf, schemaAt } from "./schema.js";
import { history, on, set } from "./studio.js";
import { textAt } from "./values.js";

export const knobs = { density: "Density", scale: "Scale", "flowers.scale": "Flower size" };

/** A slider runs from a half to double, which is what the knobs are made for. */
const stepsToDouble = 14;
const mostRandomSeed = 100_000;

/**
 * @param {string} key
 * @param {string} label
 */
function knob(key, label) {
  const id = `knob-${key.replace(".", "-")}`;
  const range = { min: String(-stepsToDouble), max: String(stepsToDouble), list: "middle" };
  const slider = make("input", { type: "range", id, ...range });
  const box = make("input", {
    type: "text",
    inputmode: "decimal",
    "aria-label": `${label}, typed`,
  });
  const give = (/** @type {string} */ value, goesOn = false) => {
    // No built-in preset turns a knob, so 1 need not be said.
    const isBuiltIn = catalogue.presets.some(({ name }) => name === history.current.source);
    set(key, value === "" || (value === "1" && isBuiltIn) ? undefined : value, goesOn);
  };
  const slid = () => String(Number((2 ** (slider.valueAsNumber / stepsToDouble)).toFixed(2)));
  let isHeld = false;
  slider.addEventListener("input", () => {
    isHeld = true;
    give(slid(), true);
  });
  slider.addEventListener("change", () => give(slid()));
  for (const type of ["change", "pointerup", "blur"]) {
    slider.addEventListener(type, () => {
      isHeld = false;
    });
  }
  slider.addEventListener("dblclick", () => give("1"));
  box.addEventListener("change", () => give(box.value.trim()));
  on(["design", "values"], () => {
    const text = isHeld ? slid() : textAt(key);
    show(box, text);
    slider.ariaValueText = text;
    if (!isHeld && Number(text) > 0) {
      slider.valueAsNumber = Math.round(stepsToDouble * Math.log2(Number(text)));
    }
  });
  const name = make("label", { for: id, title: helpOf(schemaAt(key)) }, label);
  return make("div", { class: "knob" }, name, slider, box, notesFor(key));
}

const seedBox = find("seed", HTMLInputElement);

/** @param {bigint} by */
function stepSeed(by) {
  const text = textAt("seed");
  const seed = /^\d+$/.test(text) ? BigInt(text) : 0n;
  set("seed", String(BigInt.asUintN(64, seed + by < 0n ? 0n : seed + by)));
}

seedBox.addEventListener("change", () => set("seed", seedBox.value.trim() || undefined));
part("seed-down").addEventListener("click", () => stepSeed(-1n));
part("seed-up").addEventListener("click", () => stepSeed(1n));
part("seed-any").addEventListener("click", () =>
  set("seed", String(Math.floor(Math.random() * mostRandomSeed))),
);
on(["design", "values"], () => show(seedBox, textAt("seed")));
part("knobs").append(...Object.entries(knobs).map(([key, label]) => knob(key, label)));
