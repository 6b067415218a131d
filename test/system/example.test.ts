import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { fit, heightAt } from "../../examples/parabolas/fit.js";
import { launch, RENDERS } from "../support/browser.js";

test("the example's fit finds a parabola that has no noise", () => {
  const truth = { curvature: 3, x0: 0.5, y0: -2 };
  const { best } = fit([-2, -1, 0, 1, 2].map((x) => ({ x, y: heightAt(truth, x) })));
  for (const name of Object.keys(truth)) expect(best[name]).toBeCloseTo(truth[name], 12);
});

test("the example's page has short ticks and merged parameters", async () => {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1260, height: 580 } });
  await page.setContent(execFileSync("npm", ["run", "-s", "example"], { encoding: "utf8" }));
  await page.screenshot({ path: `${RENDERS}/parabolas.png` });
  const [without, formatted] = await page.locator("section").allTextContents();
  expect(without).toContain("1,000,020,000");
  for (const text of ["Frequency - 1 GHz (kHz)", "Position (μm)", "20.73(49)"]) expect(formatted).toContain(text);
});
