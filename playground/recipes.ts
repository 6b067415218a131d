/** The recipes of the manual. */
import nist from "../examples/nist-parameters.csv";
import nistOptions from "../examples/nist-parameters.json" with { type: "json" };
import odds from "../examples/odds-ratios.csv";
import oddsOptions from "../examples/odds-ratios.json" with { type: "json" };
import regressions from "../examples/regressions.csv";
import regressionOptions from "../examples/regressions.json" with { type: "json" };
import repeats from "../examples/repeats.csv";
import repeatOptions from "../examples/repeats.json" with { type: "json" };
import fits from "../examples/superconductors.csv";
import fitOptions from "../examples/superconductors.json" with { type: "json" };
import { toTexts } from "./option-texts.js";
import type { TabState } from "./state.js";

const recipe = (name: string, input: string, options: object): TabState => ({
  name,
  input,
  file: undefined,
  options: toTexts({ to: "latex", ...options }),
});

export const RECIPES: Readonly<Record<string, TabState>> = {
  "Fit results": recipe("superconductors.csv", fits, fitOptions),
  Repeats: recipe("repeats.csv", repeats, repeatOptions),
  Regressions: recipe("regressions.csv", regressions, regressionOptions),
  "Odds ratios": recipe("odds-ratios.csv", odds, oddsOptions),
  "NIST's parameters": recipe("nist-parameters.csv", nist, nistOptions),
};
