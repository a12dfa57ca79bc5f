// Prints how soon the preview follows a change, against `generate` to a PNG in the same run.
import { launchBrowser, Tab, Workplace } from "./support.js";

const changes = 15;
const windows = [
  { width: 1440, height: 900, deviceScaleFactor: 1 },
  { width: 1440, height: 900, deviceScaleFactor: 2 },
];

/** @param {number[]} times */
const median = (times) => [...times].sort((one, other) => one - other)[times.length >> 1];

/**
 * In the page: from a slider's event to the frame after the one that paints its picture.
 * @param {number} position
 * @returns {Promise<number>}
 */
const slide = (position) =>
  new Promise((resolve) => {
    const start = performance.now();
    const stop = () => resolve(performance.now() - start);
    new MutationObserver(() => requestAnimationFrame(() => setTimeout(stop))).observe(
      document.getElementById("command"),
      { childList: true },
    );
    const slider = document.getElementById("knob-density");
    slider.value = position;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type));
  });

const place = new Workplace();
const browser = await launchBrowser();
console.log("| Preset | Screen | Preview | `generate` | Ratio |\n|---|---|--:|--:|--:|");
for (const preset of ["wheat", "radial", "akar", "sekar-jagad", "kain"]) {
  const { url } = await place.studio(preset, "--port", "0", "--no-open");
  for (const size of windows) {
    const tab = await Tab.open(browser, url, place, size);
    const [previews, commands] = [[], []];
    for (let i = 0; i < changes; ++i) {
      await tab.page.waitForNetworkIdle({ idleTime: 200 });
      previews.push(await tab.page.evaluate(slide, i - changes + 7 + (i > 7 ? 1 : 0)));
      await tab.page.waitForNetworkIdle({ idleTime: 200 });
      const words = (await tab.command()).split(" ").slice(1);
      const start = performance.now();
      place.run(words);
      commands.push(performance.now() - start);
    }
    const [preview, command] = [median(previews), median(commands)];
    const cells = [`\`${preset}\``, `${size.deviceScaleFactor}×`, `${preview.toFixed(0)} ms`];
    cells.push(`${command.toFixed(0)} ms`, `${(preview / command).toFixed(1)}×`);
    console.log(`| ${cells.join(" | ")} |`);
    await tab.context.close();
  }
}
await browser.close();
place.clear();
