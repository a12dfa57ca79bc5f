// The frame round the controls: the title, undo and redo, and the command.
import { catalogue } from "./catalogue.js";
import { part } from "./dom.js";
import "./download.js";
import "./drop.js";
import { filesNamedBy } from "./files.js";
import "./grids.js";
import "./keys.js";
import { resetButton } from "./reset.js";
import { history, on, refresh, state, step } from "./studio.js";
import { valueAt } from "./values.js";
import "./viewer.js";
import { showView } from "./views.js";

const command = part("command");
const copy = part("copy");
const reset = resetButton(() => "", "everything");
part("title").after(reset.node);

on(["design"], () => {
  const { source } = history.current;
  part("title").textContent = source;
  document.title = `${source} · batikroot studio`;
  part("undo").ariaDisabled = String(!history.canMove(-1));
  part("redo").ariaDisabled = String(!history.canMove(1));
  part("stage").ariaBusy = "true";
  copy.textContent = "Copy";
  reset.update();
});
on(["idle"], () => {
  part("stage").ariaBusy = "false";
});
on(["values"], () => {
  part("about").textContent = String(valueAt("description"));
});
on(["picture"], () => {
  if (!state.picture) return;
  const { design, report } = state.picture;
  if (command.textContent !== report.command) command.textContent = report.command;
  const names = filesNamedBy(design).map((file) => file.name);
  part("needs").textContent =
    names.length > 0 ? `Run it where it finds ${names.join(" and ")}.` : "";
  part("cloth").ariaLabel = `The cloth: ${design.source}`;
});

copy.addEventListener("click", async () => {
  getSelection()?.selectAllChildren(command);
  await navigator.clipboard.writeText(command.textContent ?? "");
  copy.textContent = "Copied";
});
part("undo").addEventListener("click", () => step(-1));
part("redo").addEventListener("click", () => step(1));
document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  const isTyping =
    event.target instanceof HTMLElement &&
    event.target.matches("[data-typed], [type=search], textarea");
  if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  step(key === "y" || event.shiftKey ? 1 : -1);
});

if (history.isEmpty && !catalogue.source) showView("gallery");
if (history.isNewLaunch && catalogue.source) showView("viewer");
refresh();
