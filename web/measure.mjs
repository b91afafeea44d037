// Compares runs in the page with the command line's on one thread: `node web/measure.mjs [ALGORITHM:ITERATIONS ...]`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Visitor, hormiga, inProject, places } from "./visitor.mjs";

const example = "like-100-10-a";
const runs = process.argv.length > 2 ? process.argv.slice(2) : ["paper:3000", "paper-ls:1500", "tuned:300"];
const visitor = await Visitor.arrive();
try {
  await visitor.open("");
  await visitor.click(places.optimumOff);
  for (const [algorithm, iterations] of runs.map((run) => run.split(":"))) {
    const out = join(visitor.folder, "native.json");
    const flags = ["--algorithm", algorithm, "--iterations", iterations, "--threads", "1", "--out", out];
    hormiga("solve", inProject(`instances/${example}.json`), ...flags);
    const native = JSON.parse(readFileSync(out, "utf8"));
    await visitor.open(`example=${example}&algorithm=${algorithm}&iterations=${iterations}&speed=8&run`);
    // Without a graphics card, drawing a large page would take the processor from the search.
    await visitor.page.setViewportSize({ width: 320, height: 200 });
    await visitor.page.waitForTimeout(2000 * native.run.seconds);
    const page = await visitor.saved("Control+d", ({ run }) => run.iterations === native.run.iterations);
    const [there, here] = [native, page].map(({ run }) => run.seconds.toFixed(2));
    const design = isDeepStrictEqual(page.edges, native.edges) ? "the same design" : "another design";
    console.log(`${algorithm}: ${there} s native, ${here} s in the page, ${design}`);
  }
} finally {
  await visitor.leave();
}
