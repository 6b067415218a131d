/** Builds the playground as plain files in build/playground, and serves it unless `--build` is given. */
import { parseArgs } from "node:util";
import { context } from "esbuild";

const { values } = parseArgs({ options: { build: { type: "boolean" }, port: { type: "string" } } });
const outdir = "build/playground";

const builder = await context({
  entryPoints: ["playground/index.html", "playground/main.ts", "playground/style.css"],
  outdir,
  bundle: true,
  minify: true,
  // A classic script and inline fonts, since browsers load neither modules nor fonts from a file: URL.
  format: "iife",
  loader: { ".html": "copy", ".woff2": "dataurl", ".woff": "empty", ".ttf": "empty" },
  alias: { "csv-parse/sync": "csv-parse/browser/esm/sync" },
  logLevel: "warning",
});
await builder.rebuild();
if (values.build) {
  await builder.dispose();
  console.log(`The playground is in ${outdir}.`);
} else {
  const { port } = await builder.serve({
    servedir: outdir,
    host: "127.0.0.1",
    ...(values.port && { port: Number(values.port) }),
  });
  console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl+C.`);
}
