// The page in headless Chromium, worked as a user would.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { ask, fish, launchBrowser, Tab, until, Workplace } from "./support.js";

const place = new Workplace();
let browser;
let studio;

before(async () => {
  browser = await launchBrowser();
  studio = await place.studio("radial", "--port", "0", "--no-open");
});
after(async () => {
  await browser.close();
  place.clear();
});

/** Each case has a fresh tab, in which no script may fail and nothing may come from elsewhere. */
function inTab(title, work, { url = () => studio.url, size } = {}) {
  test(title, async () => {
    const address = await url();
    const tab = await Tab.open(browser, address, place, size);
    await work(tab, tab.page);
    assert.deepEqual(tab.faults, []);
    assert.deepEqual(
      tab.requests.filter((request) => !request.replace(/^blob:/, "").startsWith(address)),
      [],
    );
    await tab.context.close();
  });
}

const card = (name) => `.card:has(b)::-p-text(${name})`;
const picture = (page) => page.$eval("#cloth", (canvas) => canvas.toDataURL());
const field = (key) => `[name="${key}"]`;

async function unfold(tab, ...keys) {
  if (!(await tab.page.$("#keys[open]"))) await tab.click("#keys > summary");
  for (const key of keys) await tab.click(`[data-fold="${key}"] > summary`);
}

async function drag({ page }, selector, share) {
  const { x, y, width, height } = await (await page.$(selector)).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * share, y + height / 2, { steps: 8 });
  await page.mouse.up();
}

/** Gives the pixels. */
async function downloadAsCommand(tab) {
  await tab.click("[value=download]");
  const name = await tab.download();
  place.shell(await tab.command());
  const pixels = place.pixels(name);
  assert.ok(pixels.equals(place.pixels(name.replace("downloads/", ""))));
  place.shell("rm -r downloads");
  return pixels;
}

inTab(
  "a preset, a slider and a dropped SVG give a PNG with the pixels of the command shown",
  async (tab) => {
    assert.ok(await tab.page.$("#gallery:not([hidden])"));
    await tab.page.waitForSelector("#gallery img.drawn");
    await tab.click(card("akar-sogan"));
    await drag(tab, "#knob-density", 0.2);
    await tab.shows("density=0.6");
    await tab.drop("#cloth", place.write("fish.svg", fish));
    await tab.shows("fish.svg");
    const command = await tab.command();
    assert.match(
      command,
      /^batikroot generate akar-sogan --set density=0\.6\d --set leading\.0\.motifs=fish\.svg$/,
    );
    const pixels = await downloadAsCommand(tab);
    for (const setting of command.match(/ --set \S+/g)) {
      place.shell(`${command.replace(setting, "")} -o less.png`);
      assert.ok(!pixels.equals(place.pixels("less.png")), `${setting} made no difference`);
    }
  },
  { url: async () => (await place.studio("--port", "0", "--no-open")).url },
);

inTab("a drag is one step, and undo, redo and a reload lose nothing", async (tab, page) => {
  await drag(tab, "#knob-scale", 1);
  await tab.shows("scale=2");
  const scaled = await tab.command();
  await tab.drop('[data-motifs="flowers.motifs"]', place.write("it's a fish.svg", fish));
  await tab.shows("flowers.motifs.7=");
  const [withFish, seen] = [await tab.command(), await picture(page)];
  await tab.click("#undo");
  assert.equal(await tab.command(), scaled);
  await page.reload();
  await tab.settle();
  assert.equal(await tab.command(), scaled);
  assert.equal(await page.$eval("#knob-scale", (slider) => slider.ariaValueText), "2");
  await tab.click("#redo");
  assert.equal(await tab.command(), withFish);
  assert.equal(await picture(page), seen);
  await downloadAsCommand(tab);
  await tab.click("#undo");
  await tab.click("#undo");
  assert.equal(await tab.command(), "batikroot generate radial");
});

inTab("an error stands beside its control, and the last good picture stays", async (tab, page) => {
  const good = await picture(page);
  await unfold(tab, "growth");
  const beside = `.key:has(${field("growth.split_percent")})`;
  await tab.type(field("growth.split_percent"), "150");
  assert.match(await tab.text(`${beside} .error`), /^growth.split_percent is set to 150.*0 to 100/);
  assert.equal(await picture(page), good);
  assert.equal(await tab.command(), "batikroot generate radial");
  await tab.click(`${beside} .error button`);
  assert.equal(await page.$(".error"), null);
  await tab.type(field("growth.split_percent"), "0.5");
  assert.match(await tab.text(`${beside} .warning`), /percent/);
  await tab.click("#keys > summary");
  await page.waitForSelector("#stray-notes .warning");
});

inTab(
  "a refused value blocks no later change, and a new model drops the old one's keys",
  async (tab, page) => {
    await tab.type('[aria-label="Density, typed"]', "9");
    await page.waitForSelector(".knob:has(#knob-density) .error");
    await tab.click("[aria-label=indigo]");
    await unfold(tab, "growth");
    await tab.type(field("growth.iterations"), "30");
    await tab.type(field("growth.spacing"), "0");
    await page.select(field("growth.model"), "lsystem");
    await tab.shows("lsystem");
    assert.equal(
      await tab.command(),
      "batikroot generate radial --set palette=indigo --set growth.spacing=0 --set growth.model=lsystem",
    );
    await page.locator(field("growth.rules")).fill("F -> F[+F]F");
    await page.keyboard.press("Tab");
    await tab.shows('growth.rules=["F -> F[+F]F"]');
  },
);

inTab("two pictures of one name are two designs", async (tab, page) => {
  const seen = [];
  for (const preset of ["wheat", "lsystem/bush"]) {
    place.shell(`batikroot generate ${preset} -o same.png`);
    const before = await picture(page);
    await tab.drop("#cloth", place.path("same.png"));
    await until(async () => (await picture(page)) !== before, `${preset} was shown`);
    await tab.settle();
    seen.push(await picture(page));
  }
  await page.reload();
  await tab.click("#undo");
  await until(async () => (await picture(page)) === seen[0], "the first came back");
});

inTab("a field shows the motifs that it shares, and changes them for itself alone", async (tab) => {
  await tab.click("[value=gallery]");
  await tab.click(card("A whole cloth"));
  await tab.click("#scopes button:last-child");
  const row = '[data-motifs="fields.5.leading.0.motifs"]';
  await tab.click(`${row} [aria-expanded]`);
  await tab.click(`${row} .library [title^=phoenix]`);
  await tab.click(`${row} [title="Take away butterfly"]`);
  place.shell(`${await tab.command()} -o a.svg`);
  const { leading, fields } = JSON.parse(place.shell("batikroot presets a.svg"));
  const gist = ([{ motifs, count }]) => [motifs.map(({ name }) => name), count];
  assert.deepEqual(gist(leading), [["butterfly"], 2]);
  assert.deepEqual(gist(fields[5].leading), [["phoenix"], 2]);
  await tab.click(`${row} [title="Take away phoenix"]`);
  await tab.click(`${row} .reset`);
  assert.equal(await tab.command(), "batikroot generate kain");
});

inTab("the folded panel has every key of the schema, with its help", async (tab, page) => {
  const { schema } = await ask(studio.url, "start", {});
  const keysOf = (properties, prefix) =>
    Object.entries(properties).flatMap(([name, key]) =>
      key.properties ? keysOf(key.properties, `${prefix}${name}.`) : [[prefix + name, key]],
    );
  await unfold(tab);
  await tab.click("#idle-keys");
  const closed = "#key-tree details:not([open], [data-fold$=motifs], [data-fold$=buds])";
  await until(
    () => page.$$eval(closed, (folds) => !folds.map((fold) => fold.toggleAttribute("open")).length),
    "all was unfolded",
  );
  await page.waitForSelector(field("walls.inside.cell"));
  const texts = await page.$$eval("#key-tree .key, #key-tree details", (nodes) =>
    nodes.map((node) => [node.dataset.fold ?? node.querySelector("[name]").name, node.textContent]),
  );
  const shown = new Map(texts);
  const missing = keysOf(schema.properties, "").filter(([name, key]) => {
    const help = (key.description ?? "").split(" Only when")[0].replaceAll("`", "");
    return !shown.has(name) || !(key.type === "array" || shown.get(name).includes(help));
  });
  const upFront = ["seed", "density", "scale", "flowers.scale", "palette"];
  assert.deepEqual(
    missing.map(([name]) => name).sort(),
    ["$schema", "finished", "version", "base", ...upFront].sort(),
  );
});

inTab("entries of lists come and go, and later changes find their places", async (tab) => {
  await unfold(tab, "leading", "borders");
  await tab.click('[data-fold="leading"] > .actions button');
  await tab.click('[title="Take away butterfly"]');
  for (const _ of [0, 1, 2]) await tab.click('[data-fold="borders"] > .actions button');
  await unfold(tab, "borders.1", "borders.2");
  await tab.type(field("borders.1.width"), "11");
  await tab.type(field("borders.2.width"), "22");
  await tab.click('[data-fold="borders.1"] > .actions button');
  assert.equal(await tab.page.$eval(field("borders.1.width"), (box) => box.value), "22");
  await tab.type(field("borders.1.width"), "33");
  place.shell(`${await tab.command()} -o a.png`);
  const { borders } = JSON.parse(place.shell("batikroot presets a.png"));
  assert.deepEqual(
    borders.map(({ width }) => width),
    [50, 33],
  );
});

inTab("seeds, colours, layouts, grounds and motifs are picked as pictures", async (tab, page) => {
  await tab.click("[value=seeds]");
  await tab.click("#later-seeds");
  await tab.click(card("Seed 14"));
  await tab.click("[value=colourways]");
  await tab.click(card("red-indigo"));
  await page.$eval("#baths label:last-child input", (picker) => {
    picker.value = "#336611";
    picker.dispatchEvent(new Event("change"));
  });
  await tab.click("#layouts [title=scatter]");
  await tab.click("#grounds [title=kawung]");
  await tab.click('[data-motifs="seeds.motifs"] [title="Take away surya"]');
  await tab.click('[data-motifs="seeds.motifs"] [aria-expanded]');
  await tab.click('[data-motifs="seeds.motifs"] .library [title^=peony]');
  await page.waitForSelector('[title="Take away peony"] img.drawn');
  assert.equal(
    await tab.command(),
    "batikroot generate radial --seed 14 --set palette=red-indigo " +
      "--set 'palette.baths.1.color=#336611' --set layout.type=scatter --set background=kawung " +
      "--set seeds.motifs.0=null --set seeds.motifs.1=peony",
  );
  assert.equal(await page.$("img.failed"), null);
});

inTab("a dropped picture and a palette go on from where they were", async (tab) => {
  place.shell("batikroot generate lereng --seed 18446744073709551614 --width 300 -o 'old one.jpg'");
  await tab.drop("#cloth", place.path("old one.jpg"));
  await tab.shows("'old one.jpg'");
  await tab.click("#seed-up");
  await tab.click("#scopes button:nth-child(4)");
  await tab.click("#grounds [title=ombak]");
  await tab.drop(
    "#cloth",
    place.write("sea.gpl", "GIMP Palette\n8 40 70\n240 230 200\n20 140 150\n"),
  );
  await tab.shows("sea.gpl");
  assert.equal(
    await tab.command(),
    "batikroot generate 'old one.jpg' --seed 18446744073709551615 " +
      "--set fields.2.background=ombak --set palette=sea.gpl",
  );
  await tab.click("[value=download]");
  await tab.page.select("#unit", "cm");
  await tab.shows("--width 5.08cm");
  await tab.type("#dpi", "100");
  assert.equal(await tab.text("#real-size"), "5.1 × 5.1 cm, and 200 × 200 pixels");
  assert.match((await downloadAsCommand(tab)).toString("latin1", 0, 12), /^P6\n200 200\n/);
});

inTab(
  "a preset from the command line brings the files that it names",
  async (tab) => {
    assert.equal(await tab.command(), "batikroot generate work/mine.json");
    assert.equal(await tab.text("#palette-name"), "work/two.hex");
    assert.equal(await tab.page.$eval("#knob-density", (slider) => slider.ariaValueText), "0.7");
    await downloadAsCommand(tab);
  },
  {
    url: async () => {
      place.write("work/art/koi.svg", fish);
      place.write("work/two.hex", "112233\nffeedd\n");
      place.write(
        "work/mine.json",
        '{"base": "vine", "density": 0.7, "seeds.motifs": "art/koi.svg", "palette": "two.hex"}',
      );
      return (await place.studio("work/mine.json", "--port", "0", "--no-open")).url;
    },
  },
);

inTab("the repeat is laid out as --tiles lays it", async (tab, page) => {
  await tab.click("#repeat");
  for (const repeat of ["straight", "half-drop", "half-brick", "mirror"]) {
    await page.select("#canvas-repeat", repeat);
    await tab.shows(repeat);
    const [side, shown] = await page.evaluate(async () => {
      const { width } = (await import("./studio.js")).state.picture.tile;
      const canvas = document.getElementById("cloth");
      const corner = [canvas.width, canvas.height].map((room) => Math.round((room - width) / 2));
      const { data } = canvas.getContext("2d").getImageData(...corner, 1.5 * width, 1.5 * width);
      return [width, [...data].filter((_, i) => i % 4 !== 3)];
    });
    place.shell(`${await tab.command()} --width ${side} --tiles 2x2 -o tiles.png`);
    const laid = place.shell(`pngtopnm tiles.png | pamcut 0 0 ${1.5 * side} ${1.5 * side}`);
    assert.ok(laid.subarray(-shown.length).equals(Buffer.from(shown)), repeat);
  }
});

inTab("users' text stays text", async (tab, page) => {
  const markup = "<img src=x onerror=alert(1)>";
  const preset = { base: "wheat", description: markup, "seeds.motifs.0.name": markup };
  await tab.drop("#cloth", place.write(`${markup}.json`, JSON.stringify(preset)));
  await tab.shows(markup);
  await tab.drop("#cloth", place.write(`${markup}.txt`, ""));
  await page.waitForSelector("#news .error");
  assert.ok((await tab.text("#news")).includes(markup));
  await tab.type("#seed", markup);
  for (const selector of ["#title", "#about", ".knob .error", "#main-motifs", "#gallery"]) {
    assert.ok((await tab.text(selector)).includes(markup), selector);
  }
  assert.equal(await page.$('img[src="x"]'), null);
});

inTab(
  "it works by keyboard alone, in a narrow window",
  async (tab, page) => {
    const tabTo = async (selector) => {
      for (let stops = 0; !(await page.$(`${selector}:focus`)); ++stops) {
        assert.ok(stops < 70, `Tab does not reach ${selector}`);
        await page.keyboard.press("Tab");
      }
    };
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      await tab.settle();
    };
    await tabTo("[name=view]");
    await press("ArrowLeft");
    await tabTo(".card");
    await press("Home", "ArrowDown", "ArrowRight", "Enter");
    const fitted = await tab.text("#zoom");
    await press("+");
    assert.ok(Number.parseInt(await tab.text("#zoom"), 10) > Number.parseInt(fitted, 10));
    await tabTo("#knob-flowers-scale");
    await press("End");
    await tabTo(".palette");
    await press("Home", "Space", "ArrowRight", "Space");
    await page.keyboard.down("Control");
    await press("z");
    await page.keyboard.up("Control");
    assert.equal(
      await tab.command(),
      "batikroot generate sekar-jagad --set flowers.scale=2 --set palette=soga-indigo",
    );
    await tabTo("[name=panel]");
    await press("ArrowRight");
    await tabTo("#fetch");
    await press("Enter");
    await page.waitForSelector("#download-notes .news");
    for (const selector of ["#cloth", "#fetch", "#command", "#open", "#dpi"]) {
      const { x, width } = await (await page.$(selector)).boundingBox();
      assert.ok(x >= 0 && x + width <= 360, `${selector} is cut off`);
    }
  },
  { size: { width: 360, height: 700 } },
);

let stopping;
inTab(
  "a studio that is stopped says so, and the work goes on when it is back",
  async (tab, page) => {
    await tab.click("#seed-up");
    await stopping.stop();
    await tab.click("#seed-up");
    assert.match(await tab.text(".error"), /the studio has stopped/);
    await place.studio("--port", new URL(stopping.url).port, "--no-open");
    await tab.shows("wheat --seed 3");
    assert.equal(await page.$(".error"), null);
  },
  {
    url: async () => {
      stopping = await place.studio("wheat", "--port", "0", "--no-open");
      return stopping.url;
    },
  },
);
