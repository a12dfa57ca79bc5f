// The control for any one key, from its schema.
import { settingOf } from "./design.js";
import { button, make, show, withCode } from "./dom.js";
import { notesFor } from "./notes.js";
import { formsOf, helpOf, namesOf, schemaAt } from "./schema.js";
import { history, set } from "./studio.js";
import { textAt } from "./values.js";

/** @import { Schema } from "./catalogue.js" */

let fields = 0;

/**
 * @param {string} key
 * @param {Schema} schema
 */
function inputFor(key, schema) {
  const names = namesOf(schema);
  if (names) {
    const select = make("select", {}, ...names.map((name) => make("option", {}, name)));
    select.addEventListener("change", () => set(key, select.value));
    return { input: select, update: () => Object.assign(select, { value: textAt(key) }) };
  }
  if (schema.type === "boolean") {
    const box = make("input", { type: "checkbox" });
    box.addEventListener("change", () => set(key, String(box.checked)));
    return { input: box, update: () => Object.assign(box, { checked: textAt(key) === "true" }) };
  }
  // Plain text, so that the library is the one judge of what is allowed.
  const box = make("input", { type: "text", spellcheck: "false", autocomplete: "off" });
  box.addEventListener("change", () => set(key, box.value.trim() || undefined));
  return { input: box, update: () => show(box, textAt(key)) };
}

/** @param {Schema} schema */
function rangeOf(schema) {
  const forms = formsOf(schema).flatMap((form) => [form, form.items ?? {}]);
  const { minimum, maximum } = forms.find((form) => form.maximum !== undefined) ?? {};
  return maximum === undefined ? "" : ` From ${minimum} to ${maximum}.`;
}

/**
 * @param {string} key
 * @param {string} label
 */
export function keyField(key, label) {
  const schema = schemaAt(key);
  const id = `key-${++fields}`;
  const { input, update } = inputFor(key, schema);
  input.id = id;
  input.name = key;
  input.setAttribute("aria-describedby", `${id}-help`);
  const title = `Put ${key} back as the preset has it`;
  const putBack = () => {
    set(key, undefined);
    input.focus();
  };
  const reset = button({ class: "quiet", title, "aria-label": title }, putBack, "↺");
  const help = make(
    "p",
    { class: "help", id: `${id}-help` },
    ...withCode(helpOf(schema) + rangeOf(schema)),
  );
  const node = make(
    "div",
    { class: "key" },
    make("label", { for: id }, label),
    reset,
    input,
    help,
    notesFor(key),
  );
  return {
    node,
    update() {
      reset.hidden = settingOf(history.current, key) === undefined;
      update();
    },
  };
}
