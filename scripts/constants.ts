/** Makes the source of `measurand/constants` from NIST's table. */
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { EXACT, literal } from "./exact-constants.js";

const NAMED: Readonly<Record<string, string>> = {
  speedOfLight: "speed of light in vacuum",
  gravitationalConstant: "Newtonian constant of gravitation",
  planckConstant: "Planck constant",
  reducedPlanckConstant: "reduced Planck constant",
  vacuumPermeability: "vacuum mag. permeability",
  vacuumPermittivity: "vacuum electric permittivity",
  magneticFluxQuantum: "mag. flux quantum",
  elementaryCharge: "elementary charge",
  conductanceQuantum: "conductance quantum",
  electronMass: "electron mass",
  protonMass: "proton mass",
  neutronMass: "neutron mass",
  fineStructureConstant: "fine-structure constant",
  rydbergConstant: "Rydberg constant",
  bohrRadius: "Bohr radius",
  classicalElectronRadius: "classical electron radius",
  atomicMassConstant: "atomic mass constant",
  avogadroConstant: "Avogadro constant",
  faradayConstant: "Faraday constant",
  molarGasConstant: "molar gas constant",
  boltzmannConstant: "Boltzmann constant",
  stefanBoltzmannConstant: "Stefan-Boltzmann constant",
  electronVolt: "electron volt",
  standardGravity: "standard acceleration of gravity",
  pi: "pi",
  eulerNumber: "Euler's number",
};

/** The usual symbols, by export. Their case counts: `G` is not `g`. */
const SYMBOLS: Readonly<Record<string, string>> = {
  speedOfLight: "c c0",
  gravitationalConstant: "G",
  planckConstant: "h",
  reducedPlanckConstant: "hbar ħ ℏ",
  vacuumPermeability: "mu0 mu_0 μ0",
  vacuumPermittivity: "epsilon0 epsilon_0 eps0 ε0",
  magneticFluxQuantum: "Phi0 Φ0",
  elementaryCharge: "e",
  conductanceQuantum: "G0",
  electronMass: "m_e",
  protonMass: "m_p",
  neutronMass: "m_n",
  fineStructureConstant: "alpha α",
  bohrRadius: "a0 a_0",
  avogadroConstant: "NA N_A",
  faradayConstant: "F",
  molarGasConstant: "R",
  boltzmannConstant: "k kB k_B",
  stefanBoltzmannConstant: "sigma σ",
  electronVolt: "eV",
  standardGravity: "g g_n",
  pi: "π",
};

/** Everyday names that NIST's list does not have, by export. */
const EVERYDAY: Readonly<Record<string, readonly string[]>> = {
  speedOfLight: ["light speed"],
  gravitationalConstant: ["Newton constant", "constant of gravitation", "universal gravitational constant"],
  reducedPlanckConstant: ["Dirac constant", "h bar"],
  vacuumPermeability: ["magnetic constant", "permeability of free space", "permeability of vacuum"],
  vacuumPermittivity: ["electric constant", "permittivity of free space", "permittivity of vacuum"],
  elementaryCharge: ["electron charge", "charge of the electron"],
  avogadroConstant: ["Avogadro number"],
  molarGasConstant: ["gas constant", "ideal gas constant", "universal gas constant"],
  atomicMassConstant: ["atomic mass unit", "dalton"],
  standardGravity: ["gravitational acceleration", "acceleration due to gravity", "acceleration of gravity"],
};

const aliases = (): string[][] =>
  Object.entries(NAMED).flatMap(([key, name]) =>
    [key, ...(SYMBOLS[key]?.split(" ") ?? [])].map((each) => [each, name]),
  );

const everyday = (): string[][] =>
  Object.entries(NAMED).flatMap(([key, name]) =>
    [key.replace(/[A-Z]/g, " $&").toLowerCase(), ...(EVERYDAY[key] ?? [])].map((each) => [each, name]),
  );

const HEADER = `// Made by \`npm run generate\` from examples/codata-2022.csv. Do not edit.
// CODATA 2022 recommended values, from NIST, in the public domain.
`;

function computed(name: string): string {
  const value = EXACT[name];
  if (!value) throw new Error(`scripts/exact-constants.ts has no formula for "${name}".`);
  return literal(value);
}

export function constantSources(): Record<string, string> {
  const cells: string[][] = parse(readFileSync("examples/codata-2022.csv"), { from: 2 });
  const rows = cells.map(([name, value, uncertainty, unit]) => [
    name,
    value.includes("...") ? computed(name) : value.replaceAll(" ", ""),
    uncertainty === "(exact)" ? "" : uncertainty.replaceAll(" ", ""),
    unit,
  ]);
  rows.push(...["pi", "Euler's number"].map((name) => [name, computed(name), "", ""]));
  const list = (items: string[][]): string => items.map((item) => `  ${JSON.stringify(item)},\n`).join("");
  const named = Object.entries(NAMED).map(([alias, name]) => {
    const row = JSON.stringify(rows.find(([each]) => each === name));
    const comment = `/**\n * ${name[0].toUpperCase()}${name.slice(1)}.\n *\n * @example\n * format(${alias}, "e()");\n */`;
    return `\n${comment}\nexport const ${alias}: Constant = /* @__PURE__ */ define(${row});\n`;
  });
  return {
    "src/constants/codata.generated.ts": `${HEADER}import type { Row } from "./constant.js";

export const CODATA: readonly Row[] = [\n${list(rows)}];

export const EVERYDAY: readonly (readonly [string, string])[] = [\n${list(everyday())}];

export const ALIASES: readonly (readonly [string, string])[] = [\n${list(aliases())}];\n`,
    "src/constants/named.generated.ts": `${HEADER}import { type Constant, define } from "./constant.js";\n${named.join("")}`,
  };
}
