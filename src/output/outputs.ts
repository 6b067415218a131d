import type { Output } from "../layout/spelling.js";
import type { ResolvedOptions } from "../options/definitions.js";
import { ascii } from "./ascii.js";
import { html } from "./html.js";
import { latex } from "./latex.js";
import { mathml } from "./mathml.js";
import { siunitx } from "./siunitx.js";
import { text } from "./text.js";
import { typst } from "./typst.js";

export const OUTPUTS: Readonly<Record<ResolvedOptions["output"], Output>> = {
  text,
  ascii,
  latex,
  siunitx,
  html,
  mathml,
  typst,
};
