// The control for any one key, from its schema.
import { make, show, withCode } from "./dom.js";
import { notesFor } from "./notes.js";
import { resetButton } from "./reset.js";
import { formsOf, helpOf, namesOf, schemaAt } from "./schema.js";
import { set } from "./studio.js";
import { textAt, valueAt } from "./values.js";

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
  const reset = resetButton(() => key, key);
  const help = make("p", { class: "help", id: `${id}-help` });
  const explain = () => {
    // A lone condition goes without saying while it holds.
    const [meaning, ...conditions] = helpOf(schema).split(" Only when ");
    const holds = conditions.length === 1 && valueAt(key) !== undefined;
    const text = (holds ? meaning : helpOf(schema)) + rangeOf(schema);
    if (help.textContent !== text.replaceAll("`", "")) help.replaceChildren(...withCode(text));
  };
  const node = make(
    "div",
    { class: "key" },
    make("label", { for: id }, label),
    reset.node,
    input,
    help,
    notesFor(key),
  );
  return {
    node,
    update() {
      reset.update();
      explain();
      update();
    },
  };
}
