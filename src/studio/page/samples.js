// Pictures of a layout, a ground or a motif alone, in the colours of the design in hand.
import { button, make } from "./dom.js";
import { state } from "./studio.js";
import { thumbnail } from "./thumbnails.js";

/** @import { Design } from "./design.js" */

const sampleSide = 72;

/**
 * @param {string} source
 * @param {Record<string, unknown>} keys
 * @returns {Design}
 */
const sample = (source, keys) => ({
  source,
  settings: Object.entries({ ...keys, palette: state.inks }).map(([key, value]) => [
    key,
    JSON.stringify(value),
  ]),
});

/** @param {string} type */
export const layoutSample = (type) =>
  sample("radial", {
    seed: 3,
    canvas: { width: 240, height: 240 },
    layout: {
      type,
      ...(type === "fixed"
        ? {
            points: [
              [70, 50],
              [170, 110],
            ],
          }
        : {}),
      ...(type === "radial" ? { groups: 2, stems: 8 } : { count: type === "single" ? 4 : 6 }),
      ...(type === "center" ? { tuft: 5, fan: 150 } : {}),
      spread: 1,
      margin: type === "radial" ? 60 : 30,
    },
    growth: {
      iterations: type === "single" ? 12 : type === "center" ? 7 : 4,
      die_percent: 0,
      length: [11, 14],
      deviation: 36,
      split_percent: type === "radial" ? 8 : 22,
    },
    roots: { width: [4, 7], fill: "line" },
    seeds: { radius: 14 },
    tips: {},
    tendrils: {},
    background: {},
  });

/** @param {string} type */
export const groundSample = (type) =>
  sample("radial", {
    canvas: { width: 130, height: 130, repeat: "straight" },
    layout: { type: "none" },
    background: { type, ...(type === "clouds" ? { cell: 50 } : {}) },
  });

/** @param {string} name Its file, if it has one, is named as the source so that it is sent. */
export const motifSample = (name) => sample(name, {});

/**
 * A button with a picture and a name.
 * @param {string} label
 * @param {string} title
 * @param {() => void} press
 */
export function sampleButton(label, title, press) {
  const { image, draw } = thumbnail(sampleSide);
  const node = button({ class: "sample", title }, press, image, make("small", {}, label));
  return { node, draw };
}
