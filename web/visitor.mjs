// A visitor to target/site in headless Chromium. The page is one canvas, so what it holds is read from
// its address and its downloads.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Where some controls are in a page of 1366 × 768, in English. */
export const places = {
  fileMenu: [27, 17],
  copyLink: [50, 341],
  alpha: [226, 148],
  optimumOff: [143, 517],
  addNode: [62, 527],
  openImport: [101, 708],
  lessonNext: [1260, 53],
};

/** The node p of the example `valley-ring`, in a page of 390 × 844. */
export const placesOnAPhone = {
  nodeInWatch: [134, 244],
  nodeInEdit: [135, 265],
};

/** Runs the command line, and throws unless it succeeds. */
export function hormiga(...words) {
  return execFileSync(process.env.HORMIGA ?? inProject("target/release/hormiga"), words, { encoding: "utf8" });
}

/** Asks again and again, and returns the first answer that is true. */
export async function until(ask) {
  for (const end = Date.now() + 60_000; Date.now() < end; ) {
    const answer = await ask();
    if (answer) return answer;
    await pause(500);
  }
  throw new Error(`this never came true: ${ask}`);
}

/** Serves the site from a folder below the root, as a shared host would. */
function serve(request, response) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
  try {
    const name = request.url.match(/^\/class\/([\w.]*)$/)[1] || "index.html";
    const bytes = readFileSync(inProject(`target/site/${name}`));
    response.writeHead(200, { "content-type": types[extname(name)] }).end(bytes);
  } catch {
    response.writeHead(404).end();
  }
}

export class Visitor {
  /** Uncaught errors, and requests to any other place. */
  faults = [];

  static async arrive(options = {}) {
    const visitor = new Visitor();
    visitor.folder = mkdtempSync(join(tmpdir(), "hormiga-"));
    visitor.server = createServer(serve).listen(0, "127.0.0.1");
    await once(visitor.server, "listening");
    visitor.site = `http://127.0.0.1:${visitor.server.address().port}/class/`;
    visitor.browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
    });
    const page = await visitor.browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en", ...options });
    // With no listener from the start, the browser's own picker could open first.
    page.on("filechooser", () => {});
    page.on("pageerror", (error) => visitor.faults.push(error.message));
    page.on("request", (request) => request.url().includes(visitor.site) || visitor.faults.push(request.url()));
    return Object.assign(visitor, { page });
  }

  async leave() {
    await this.browser.close();
    this.server.close();
    rmSync(this.folder, { recursive: true });
  }

  /** Loads the page anew. */
  async open(link) {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.site}#${link}`);
    await this.start();
  }

  async start() {
    await this.page.locator("#cover").waitFor({ state: "hidden" });
    await this.frames();
  }

  async frames() {
    for (let frame = 0; frame < 4; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async press(keys) {
    await this.page.keyboard.press(keys);
    await this.frames();
  }

  async click([x, y]) {
    await this.page.mouse.move(x, y);
    await this.frames();
    await this.page.mouse.click(x, y);
    await this.frames();
  }

  /** Puts down a finger at each of `starts`, one after the other, and slides each by its own of `moves`. */
  async slide(starts, moves) {
    const session = await this.page.context().newCDPSession(this.page);
    const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const fingersAt = (share) =>
      starts.map(([x, y], id) => ({ id, x: x + share * moves[id][0], y: y + share * moves[id][1] }));
    // The fingers move at once, since on a slow machine any pause would make this a long press.
    const landings = starts.map((_, index) => touch("touchStart", fingersAt(0).slice(0, index + 1)));
    await Promise.all([...landings, touch("touchMove", fingersAt(0.3))]);
    for (const share of [0.5, 0.75, 1]) {
      await this.frames();
      await touch("touchMove", fingersAt(share));
    }
    await this.frames();
    for (const finger of fingersAt(1).slice(1)) await touch("touchEnd", [finger]);
    await touch("touchEnd", []);
    await this.frames();
  }

  async pick(path) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Control+o")]);
    await picker.setFiles(path);
    await this.frames();
  }

  async drop(path) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
    }
    await this.frames();
  }

  /** The path of the file that `act` downloads, or nothing if there is none yet. */
  async download(act) {
    const coming = this.page.waitForEvent("download", { timeout: 10_000 }).catch(() => {});
    await act();
    const download = await coming;
    const path = download && join(this.folder, download.suggestedFilename());
    await download?.saveAs(path);
    return path;
  }

  /** Saves by `keys` until the JSON is as wanted. */
  saved(keys, isWanted) {
    return until(async () => {
      const path = await this.download(() => this.press(keys));
      const file = path && JSON.parse(readFileSync(path, "utf8"));
      return file && isWanted(file) && { ...file, path };
    });
  }
}
