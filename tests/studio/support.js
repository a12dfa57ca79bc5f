// The real `batikroot studio` in a folder of its own, and headless Chromium in front of it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const program = path.resolve(process.env.BATIKROOT_PROGRAM ?? "build/batikroot");

export const fish = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 140">
  <path fill="#27c" d="M60 70Q40 30 4 26Q22 52 24 70Q22 88 4 114Q40 110 60 70"/>
  <path fill="#c32" d="M44 70C70 22 150 10 196 70C150 130 70 118 44 70"/>
  <circle fill="#111" cx="170" cy="64" r="6"/>
</svg>`;

export class Workplace {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "batikroot-studio-"));
  env = { ...process.env, PATH: `${this.folder}/bin:${path.dirname(program)}:${process.env.PATH}` };
  children = [];

  path(name) {
    return path.join(this.folder, name);
  }

  write(name, bytes, mode) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), bytes, { mode });
    return this.path(name);
  }

  read(name) {
    return fs.readFileSync(this.path(name));
  }

  /** Throws unless it exits with 0. */
  shell(script) {
    const options = { cwd: this.folder, env: this.env, stdio: "pipe", maxBuffer: 2 ** 28 };
    return execFileSync("sh", ["-c", script], options);
  }

  /** With no shell, for timing. */
  run(words) {
    execFileSync(program, words, { cwd: this.folder, stdio: "ignore" });
  }

  /** As an outside program decodes them. */
  pixels(name) {
    return this.shell(`pngtopnm '${name}'`);
  }

  /** Gives its first line as `url`, or how it ended. */
  async studio(...words) {
    const child = spawn(program, ["studio", ...words], { cwd: this.folder, env: this.env });
    this.children.push(child);
    const studio = { child, errors: "" };
    child.stderr.on("data", (text) => {
      studio.errors += text;
    });
    const closed = once(child, "close");
    studio.stop = () => child.kill() && closed;
    const line = once(createInterface(child.stdout), "line").then(([url]) => ({ url }));
    return Object.assign(
      studio,
      await Promise.race([line, closed.then(([status]) => ({ status }))]),
    );
  }

  clear() {
    for (const child of this.children) child.kill();
    fs.rmSync(this.folder, { recursive: true });
  }
}

/** A request as the page sends it. `files` gives the bytes for each name. */
export async function ask(url, route, head, files = {}) {
  const bodies = Object.values(files).map((bytes) => Buffer.from(bytes));
  const entries = Object.keys(files).map((name, i) => ({ name, size: bodies[i].length }));
  const line = Buffer.from(`${JSON.stringify({ files: entries, ...head })}\n`);
  const response = await fetch(url + route, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: Buffer.concat([line, ...bodies]),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const end = bytes.indexOf("\n");
  const answer = JSON.parse(bytes.subarray(0, end));
  return { ...answer, status: response.status, bytes: bytes.subarray(end + 1) };
}

export async function until(holds, what) {
  for (let tries = 0; tries < 3000; ++tries) {
    if (await holds()) return;
    await sleep(20);
  }
  throw new Error(`it never came about that ${what}`);
}

export const launchBrowser = () =>
  puppeteer.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
    args: [
      ...["--disable-gpu", "--disable-quic", "--disable-component-update"],
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  });

/** One tab with storage of its own, which notes each fault and each request. */
export class Tab {
  faults = [];
  requests = [];

  static async open(browser, url, place, size = { width: 1280, height: 800 }) {
    const tab = new Tab();
    tab.place = place;
    const downloadBehavior = { policy: "allow", downloadPath: place.path("downloads") };
    tab.context = await browser.createBrowserContext({ downloadBehavior });
    tab.page = await tab.context.newPage();
    tab.page.setDefaultTimeout(60_000);
    tab.page.on("pageerror", (error) => tab.faults.push(error.stack));
    tab.page.on("console", (line) => {
      if (/Content Security Policy/.test(line.text())) tab.faults.push(line.text());
    });
    tab.page.on("request", (request) => tab.requests.push(request.url()));
    await tab.page.setViewport(size);
    await tab.page.goto(url);
    await tab.settle();
    return tab;
  }

  /** Until the picture and the controls have followed the last change. */
  async settle() {
    await this.page.waitForSelector('#stage[aria-busy="false"]');
  }

  async click(selector) {
    await this.page.locator(selector).click();
    await this.settle();
  }

  async type(selector, text) {
    await (await this.page.waitForSelector(selector, { visible: true })).focus();
    await this.page.$eval(selector, (input) => input.select());
    await this.page.keyboard.type(`${text}\n`);
    await this.settle();
  }

  text(selector) {
    return this.page.$eval(selector, (node) => node.textContent);
  }

  command() {
    return this.text("#command");
  }

  async shows(part) {
    await until(async () => (await this.command()).includes(part), `the command had ${part}`);
    await this.settle();
  }

  /** As from a file manager. */
  async drop(selector, ...files) {
    const target = await this.page.$(selector);
    await target.scrollIntoView();
    const point = await target.clickablePoint();
    const session = await this.page.createCDPSession();
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, ...point, data });
    }
  }

  /** Gives the path of the file within the workplace. */
  async download() {
    await this.click("#fetch");
    await this.page.waitForSelector("#download-notes p");
    const name = `downloads/${/^Saved (.*?)\. /.exec(await this.text("#download-notes"))[1]}`;
    await until(() => fs.existsSync(this.place.path(name)), `${name} was saved`);
    return name;
  }
}
