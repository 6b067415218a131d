// Made by `npm run generate` from examples/codata-2022.csv. Do not edit.
// CODATA 2022 recommended values, from NIST, in the public domain.
import { type Constant, define } from "./constant.js";

/**
 * Speed of light in vacuum.
 *
 * @example
 * format(speedOfLight, "e()");
 */
export const speedOfLight: Constant = /* @__PURE__ */ define(["speed of light in vacuum","299792458","","m s^-1"]);

/**
 * Newtonian constant of gravitation.
 *
 * @example
 * format(gravitationalConstant, "e()");
 */
export const gravitationalConstant: Constant = /* @__PURE__ */ define(["Newtonian constant of gravitation","6.67430e-11","0.00015e-11","m^3 kg^-1 s^-2"]);

/**
 * Planck constant.
 *
 * @example
 * format(planckConstant, "e()");
 */
export const planckConstant: Constant = /* @__PURE__ */ define(["Planck constant","6.62607015e-34","","J Hz^-1"]);

/**
 * Reduced Planck constant.
 *
 * @example
 * format(reducedPlanckConstant, "e()");
 */
export const reducedPlanckConstant: Constant = /* @__PURE__ */ define(["reduced Planck constant","1.05457181764615639126242800330e-34...","","J s"]);

/**
 * Vacuum mag. permeability.
 *
 * @example
 * format(vacuumPermeability, "e()");
 */
export const vacuumPermeability: Constant = /* @__PURE__ */ define(["vacuum mag. permeability","1.25663706127e-6","0.00000000020e-6","N A^-2"]);

/**
 * Vacuum electric permittivity.
 *
 * @example
 * format(vacuumPermittivity, "e()");
 */
export const vacuumPermittivity: Constant = /* @__PURE__ */ define(["vacuum electric permittivity","8.8541878188e-12","0.0000000014e-12","F m^-1"]);

/**
 * Mag. flux quantum.
 *
 * @example
 * format(magneticFluxQuantum, "e()");
 */
export const magneticFluxQuantum: Constant = /* @__PURE__ */ define(["mag. flux quantum","2.06783384846192932308111541214e-15...","","Wb"]);

/**
 * Elementary charge.
 *
 * @example
 * format(elementaryCharge, "e()");
 */
export const elementaryCharge: Constant = /* @__PURE__ */ define(["elementary charge","1.602176634e-19","","C"]);

/**
 * Conductance quantum.
 *
 * @example
 * format(conductanceQuantum, "e()");
 */
export const conductanceQuantum: Constant = /* @__PURE__ */ define(["conductance quantum","7.74809172986365064668082332330e-5...","","S"]);

/**
 * Electron mass.
 *
 * @example
 * format(electronMass, "e()");
 */
export const electronMass: Constant = /* @__PURE__ */ define(["electron mass","9.1093837139e-31","0.0000000028e-31","kg"]);

/**
 * Proton mass.
 *
 * @example
 * format(protonMass, "e()");
 */
export const protonMass: Constant = /* @__PURE__ */ define(["proton mass","1.67262192595e-27","0.00000000052e-27","kg"]);

/**
 * Neutron mass.
 *
 * @example
 * format(neutronMass, "e()");
 */
export const neutronMass: Constant = /* @__PURE__ */ define(["neutron mass","1.67492750056e-27","0.00000000085e-27","kg"]);

/**
 * Fine-structure constant.
 *
 * @example
 * format(fineStructureConstant, "e()");
 */
export const fineStructureConstant: Constant = /* @__PURE__ */ define(["fine-structure constant","7.2973525643e-3","0.0000000011e-3",""]);

/**
 * Rydberg constant.
 *
 * @example
 * format(rydbergConstant, "e()");
 */
export const rydbergConstant: Constant = /* @__PURE__ */ define(["Rydberg constant","10973731.568157","0.000012","m^-1"]);

/**
 * Bohr radius.
 *
 * @example
 * format(bohrRadius, "e()");
 */
export const bohrRadius: Constant = /* @__PURE__ */ define(["Bohr radius","5.29177210544e-11","0.00000000082e-11","m"]);

/**
 * Classical electron radius.
 *
 * @example
 * format(classicalElectronRadius, "e()");
 */
export const classicalElectronRadius: Constant = /* @__PURE__ */ define(["classical electron radius","2.8179403205e-15","0.0000000013e-15","m"]);

/**
 * Atomic mass constant.
 *
 * @example
 * format(atomicMassConstant, "e()");
 */
export const atomicMassConstant: Constant = /* @__PURE__ */ define(["atomic mass constant","1.66053906892e-27","0.00000000052e-27","kg"]);

/**
 * Avogadro constant.
 *
 * @example
 * format(avogadroConstant, "e()");
 */
export const avogadroConstant: Constant = /* @__PURE__ */ define(["Avogadro constant","6.02214076e23","","mol^-1"]);

/**
 * Faraday constant.
 *
 * @example
 * format(faradayConstant, "e()");
 */
export const faradayConstant: Constant = /* @__PURE__ */ define(["Faraday constant","9.64853321233100184e+4","","C mol^-1"]);

/**
 * Molar gas constant.
 *
 * @example
 * format(molarGasConstant, "e()");
 */
export const molarGasConstant: Constant = /* @__PURE__ */ define(["molar gas constant","8.31446261815324e+0","","J mol^-1 K^-1"]);

/**
 * Boltzmann constant.
 *
 * @example
 * format(boltzmannConstant, "e()");
 */
export const boltzmannConstant: Constant = /* @__PURE__ */ define(["Boltzmann constant","1.380649e-23","","J K^-1"]);

/**
 * Stefan-Boltzmann constant.
 *
 * @example
 * format(stefanBoltzmannConstant, "e()");
 */
export const stefanBoltzmannConstant: Constant = /* @__PURE__ */ define(["Stefan-Boltzmann constant","5.67037441918442945397099673188e-8...","","W m^-2 K^-4"]);

/**
 * Electron volt.
 *
 * @example
 * format(electronVolt, "e()");
 */
export const electronVolt: Constant = /* @__PURE__ */ define(["electron volt","1.602176634e-19","","J"]);

/**
 * Standard acceleration of gravity.
 *
 * @example
 * format(standardGravity, "e()");
 */
export const standardGravity: Constant = /* @__PURE__ */ define(["standard acceleration of gravity","9.80665","","m s^-2"]);

/**
 * Pi.
 *
 * @example
 * format(pi, "e()");
 */
export const pi: Constant = /* @__PURE__ */ define(["pi","3.14159265358979323846264338327e+0...","",""]);

/**
 * Euler's number.
 *
 * @example
 * format(eulerNumber, "e()");
 */
export const eulerNumber: Constant = /* @__PURE__ */ define(["Euler's number","2.71828182845904523536028747135e+0...","",""]);
