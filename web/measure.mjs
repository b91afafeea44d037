// Compares runs in the page with the command line's on one thread: `node web/measure.mjs [ALGORITHM:ITERATIONS ...]`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Visitor, hormiga, inProject, places } from "./visitor.mjs";

// Processor time, which other programs disturb less than the clock. This needs Linux.
const childrenSeconds = () => readFileSync("/proc/self/stat", "utf8").split(" ")[15] / 100;
const threadSeconds = async (session) =>
  (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value;

const example = "like-100-10-a";
const runs = process.argv.length > 2 ? process.argv.slice(2) : ["paper:4000", "paper-ls:500"];
const visitor = await Visitor.arrive();
try {
  await visitor.open("");
  await visitor.click(places.optimumOff);
  for (const [algorithm, iterations] of runs.map((run) => run.split(":"))) {
    const out = join(visitor.folder, "native.json");
    const flags = ["--algorithm", algorithm, "--iterations", iterations, "--threads", "1", "--out", out];
    const before = childrenSeconds();
    hormiga("solve", inProject(`instances/${example}.json`), ...flags);
    const there = childrenSeconds() - before;
    const native = JSON.parse(readFileSync(out, "utf8"));
    await visitor.open(`example=${example}&algorithm=${algorithm}&iterations=${iterations}&speed=8`);
    // Without a graphics card, drawing a large page would take the processor from the search.
    await visitor.page.setViewportSize({ width: 320, height: 200 });
    const session = await visitor.page.context().newCDPSession(visitor.page);
    await session.send("Performance.enable");
    const start = await threadSeconds(session);
    await visitor.press("Space");
    await visitor.page.waitForTimeout(2000 * native.run.seconds);
    const page = await visitor.saved("Control+d", ({ run }) => run.iterations === native.run.iterations);
    const here = (await threadSeconds(session)) - start;
    const design = isDeepStrictEqual(page.edges, native.edges) ? "the same design" : "another design";
    console.log(`${algorithm}: ${there.toFixed(2)} s native, ${here.toFixed(2)} s in the page, ${design}`);
  }
} finally {
  await visitor.leave();
}
