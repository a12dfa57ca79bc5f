import { settingsUnder } from "./design.js";
import { button } from "./dom.js";
import { history, set } from "./studio.js";

/**
 * A button that drops the settings of a key and of all inside it. It shows only while there are any.
 * @param {() => string} keyOf
 * @param {string} what
 */
export function resetButton(keyOf, what) {
  const title = `Put ${what} back as the preset has it`;
  const putBack = () => {
    // The button is about to go, and the focus must not go with it.
    const next = node
      .closest(".key, .motif-row, section")
      ?.querySelector("input, select, [aria-expanded], [aria-pressed][tabindex='0']");
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
    set(keyOf(), undefined);
  };
  const node = button(
    { class: "quiet reset", title, "aria-label": title, hidden: "" },
    putBack,
    "↺",
  );
  const update = () => {
    node.hidden = settingsUnder(history.current, keyOf()).length === 0;
  };
  return { node, update };
}
