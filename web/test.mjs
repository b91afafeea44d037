// Tries target/site in headless Chromium. docs/browser.md says how to run this.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Visitor, hormiga, inProject, places, placesOnAPhone, until } from "./visitor.mjs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const uruguay = inProject("instances/uruguay.json");

function visit(name, act, options) {
  test(name, async () => {
    const visitor = await Visitor.arrive(options);
    try {
      await act(visitor, visitor.page);
      assert.deepEqual(visitor.faults, []);
    } finally {
      await visitor.leave();
    }
  });
}

visit("a link runs as on the command line, and α changes the run and the link", async (visitor, page) => {
  // Unless this setting is kept, saving asks which design is meant, and downloads nothing.
  await visitor.open("");
  await visitor.click(places.optimumOff);
  await visitor.open("example=uruguay&alpha=2&beta=much&iterations=20&speed=8&run");
  const design = await visitor.saved("Control+d", (design) => design.run.iterations === 20);
  const native = join(visitor.folder, "native.json");
  hormiga("solve", uruguay, "--algorithm", "paper-ls", "--alpha", "2", "--iterations", "20", "--out", native);
  assert.deepEqual(design.edges, read(native).edges);

  await visitor.press("r");
  await visitor.click(places.alpha);
  await page.keyboard.type("3\n");
  await until(() => page.url().includes("alpha=3"));
  await visitor.click(places.fileMenu);
  await visitor.click(places.copyLink);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, `${visitor.site}#example=uruguay&alpha=3&iterations=20&speed=8&optimum=off`);
  await visitor.press("Space");
  const changed = await visitor.saved("Control+d", ({ run }) => run.alpha === 3 && run.iterations === 20);
  hormiga("verify", uruguay, changed.path);
}, { permissions: ["clipboard-read", "clipboard-write"] });

visit("files open by picker and by drop, and verify accepts the design", async (visitor) => {
  const ring = inProject("instances/valley-ring.json");
  await visitor.open("");
  await visitor.click(places.optimumOff);
  await visitor.pick(ring);
  await visitor.saved("Control+s", (instance) => instance.graph.name === read(ring).graph.name);
  await visitor.press("Space");
  hormiga("verify", ring, (await visitor.saved("Control+d", (design) => design.run.iterations > 0)).path);

  await visitor.drop(inProject("tests/data/workbooks/network.xlsx"));
  await until(async () => {
    await visitor.click(places.openImport);
    const path = await visitor.download(() => visitor.press("Control+s"));
    return path && read(path).nodes.length === 3;
  });
});

visit("a reload asks about an opened file, and then offers it again", async (visitor, page) => {
  const ring = inProject("instances/valley-ring.json");
  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.type());
    dialog.accept();
  });
  await visitor.open("");
  await visitor.click(places.optimumOff);
  await page.reload();
  await visitor.start();
  assert.deepEqual(questions, []);

  await visitor.pick(ring);
  await page.waitForTimeout(2000);
  await page.reload();
  await visitor.start();
  assert.deepEqual(questions, ["beforeunload"]);
  await visitor.press("Enter");
  await visitor.saved("Control+s", (instance) => instance.graph.name === read(ring).graph.name);
});

for (const [way, leaveAndReturn] of [
  ["a reload", (page) => page.reload()],
  ["Back", (page) => page.goBack().then(() => page.goForward())],
]) {
  visit(`${way} asks about a teacher's lesson, and then offers it with its answers`, async (visitor, page) => {
    const questions = [];
    page.on("dialog", (dialog) => {
      questions.push(dialog.type());
      dialog.accept();
    });
    await visitor.open("");
    await visitor.pick(inProject("tests/data/saved/lesson-2.toml"));
    await page.waitForTimeout(2000);
    await visitor.press("a");
    await page.waitForTimeout(2000);
    await leaveAndReturn(page);
    await visitor.start();
    assert.deepEqual(questions, ["beforeunload"]);
    await visitor.press("Enter");
    // The button turns the page, and on the last page it saves the report.
    const report = await until(() => visitor.download(() => visitor.click(places.lessonNext)));
    assert.match(readFileSync(report, "utf8"), /Right: “Yes”/);
  });
}

const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

visit("a pinch that starts on a node does not move it, though one finger does", async (visitor) => {
  const nodes = async () => (await visitor.saved("Control+s", () => true)).nodes;
  const { nodeInWatch, nodeInEdit } = placesOnAPhone;
  await visitor.open("example=valley-ring&iterations=1&run");
  const before = await nodes();
  for (const [view, [x, y]] of [["Control+1", nodeInWatch], ["Control+3", nodeInEdit]]) {
    await visitor.press(view);
    await visitor.slide([[x, y], [x + 60, y + 30]], [[-60, -30], [60, 30]]);
    assert.deepEqual(await nodes(), before);
    await visitor.press("f");
    await visitor.page.waitForTimeout(2000);
  }
  await visitor.slide([nodeInEdit], [[-60, -30]]);
  assert.notDeepEqual(await nodes(), before);
}, phone);

visit("an unsaved edit survives a reload", async (visitor, page) => {
  page.on("dialog", (dialog) => dialog.accept());
  await visitor.open("example=uruguay");
  await visitor.press("Control+3");
  await visitor.click(places.addNode);
  await page.waitForTimeout(1000);
  await page.reload();
  await visitor.start();
  await visitor.press("Enter");
  await visitor.saved("Control+s", (instance) => instance.nodes.length === read(uruguay).nodes.length + 1);
});

for (const [lack, remove, sentence] of [
  ["WebGL", "HTMLCanvasElement.prototype.getContext = () => null", "cannot draw"],
  ["a way to suspend", "delete WebAssembly.Suspending", "The desktop program"],
]) {
  visit(`a browser without ${lack} is told so`, async (visitor, page) => {
    await page.addInitScript(remove);
    await page.goto(visitor.site);
    await page.getByText(sentence).waitFor();
  });
}
