// Which of the stage's views and of the side's panels is in front.
import { find, part } from "./dom.js";
import { placeNotes } from "./notes.js";

/**
 * Each radio button of the group shows the element whose id is its value. The choice outlasts a
 * reload, in the address.
 * @param {string} group
 */
function switcher(group) {
  const radios = [...part(group).querySelectorAll("input")];
  const chosen = () => radios.find((radio) => radio.checked)?.value ?? "";
  const apply = () => {
    for (const radio of radios) part(radio.value).hidden = !radio.checked;
    document.body.setAttribute(`data-${group}`, chosen());
    const address = new URLSearchParams(location.hash.slice(1));
    address.set(group, chosen());
    window.history.replaceState(null, "", `#${address}`);
    placeNotes();
  };
  const choose = (/** @type {string | null} */ value) => {
    const radio = radios.find((one) => one.value === value);
    if (radio) radio.checked = true;
    apply();
  };
  part(group).addEventListener("change", apply);
  choose(new URLSearchParams(location.hash.slice(1)).get(group));
  return choose;
}

export const showView = switcher("view");
switcher("panel");

export function showCloth() {
  showView("viewer");
  find("cloth", HTMLCanvasElement).focus({ preventScroll: true });
}
