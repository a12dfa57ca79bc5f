// Takes the manual's picture of the page, as the PNG that is named.
import { launchBrowser, Tab, Workplace } from "./support.js";

const place = new Workplace();
const browser = await launchBrowser();
const { url } = await place.studio("akar", "--port", "0", "--no-open");
const tab = await Tab.open(browser, url, place, { width: 1360, height: 900 });
await tab.type("#seed", "171");
await tab.click("[aria-label=three-dips]");
await tab.type('[aria-label="Flower size, typed"]', "1.16");
await tab.click("#repeat");
for (const _ of [1, 2, 3]) await tab.click("#zoom-in");
await tab.page.mouse.move(0, 0);
await tab.page.waitForNetworkIdle();
await tab.page.screenshot({ path: process.argv[2] });
await browser.close();
place.clear();
