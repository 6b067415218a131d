/** Fits three noisy parabolas, and prints a page with the plot and the parameters, without and with measurand. */
import * as Plot from "@observablehq/plot";
import { randomLcg, randomNormal, range, ticks } from "d3";
import { parseHTML } from "linkedom";
import { axis } from "measurand";
import { table } from "measurand/table";
import { fit, heightAt, type Parabola } from "./fit.js";

const TRAPS: Readonly<Record<string, Parabola>> = {
  A: { curvature: 2.1e13, x0: -22e-6, y0: 1e9 + 8e3 },
  B: { curvature: 1.5e13, x0: 7e-6, y0: 1e9 + 31e3 },
  C: { curvature: 0.9e13, x0: 34e-6, y0: 1e9 + 55e3 },
};
const noise = randomNormal.source(randomLcg(0.4))(0, 3500);
const runs = Object.entries(TRAPS).map(([trap, truth]) => {
  const points = range(-10, 11).map((step) => ({ trap, x: step * 1e-5, y: heightAt(truth, step * 1e-5) + noise() }));
  return { trap, points, ...fit(points) };
});

const rows = runs.map(({ trap, best, error }) => ({
  trap,
  "curvature (Hz/m^2)": best.curvature,
  curvature_err: error.curvature,
  "x0 (m)": best.x0,
  x0_err: error.x0,
  "y0 (Hz)": best.y0,
  y0_err: error.y0,
}));
const xTicks = ticks(-1e-4, 1e-4, 4);
const yTicks = ticks(1e9, 1e9 + 1.6e5, 8);

function plot(x: Plot.ScaleOptions, y: Plot.ScaleOptions): string {
  const curves = runs.flatMap(({ trap, best }) =>
    range(-100, 101).map((step) => ({ trap, x: step * 1e-6, y: heightAt(best, step * 1e-6) })),
  );
  const points = runs.flatMap((run) => run.points);
  return Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 560,
    height: 340,
    marginLeft: 110,
    marginRight: 40,
    marginTop: 30,
    marginBottom: 45,
    style: { fontSize: "13px" },
    x: { ticks: xTicks, inset: 12, ...x },
    y: { ticks: yTicks, inset: 10, grid: true, ...y },
    marks: [Plot.line(curves, { x: "x", y: "y", stroke: "trap" }), Plot.dot(points, { x: "x", y: "y", fill: "trap" })],
  }).outerHTML;
}

const cells = (tag: string, texts: readonly unknown[]): string =>
  `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join("")}</tr>`;
const without = `${plot({ label: "Position (m)" }, { label: "Frequency (Hz)" })}
<table class="raw">${Object.entries(rows[0])
  .map(([name], index) => cells("td", [name, ...rows.map((row) => Object.values(row)[index])]))
  .join("")}</table>`;

const x = axis(xTicks, { prefix: "symbol", unit: "m", title: "Position" });
const y = axis(yTicks, { prefix: "symbol", unit: "Hz", title: "Frequency", offset: true });
const withMeasurand = `${plot({ tickFormat: x.format, label: x.title }, { tickFormat: y.format, label: y.title })}
${table(rows, { to: "html", notation: "engineering", prefix: "symbol", sharedExponent: true, uncertaintyStyle: "parentheses", fractionSeparator: "\u202f" })}`;

console.log(`<!doctype html>
<meta charset="utf-8">
<title>Three parabolas</title>
<style>
  body { display: flex; gap: 40px; margin: 20px; font: 15px system-ui, sans-serif }
  h2 { margin-top: 0 }
  table { margin: 16px auto 0 }
  .raw { font-size: 11px; border-spacing: 8px 2px }
</style>
<section><h2>Without measurand</h2>${without}</section>
<section><h2>With measurand</h2>${withMeasurand}</section>`);
