/** The exact constants that NIST prints cut off, computed from the SI's defining constants. */
import { Decimal } from "decimal.js";

const Big = Decimal.clone({ precision: 70 });

const c = new Big("299792458");
const h = new Big("6.62607015e-34");
const e = new Big("1.602176634e-19");
const k = new Big("1.380649e-23");
const avogadro = new Big("6.02214076e23");
const one = new Big(1);
const pi = Big.acos(-1);
const hbar = h.div(pi).div(2);
const josephson = e.times(2).div(h);
const vonKlitzing = h.div(e).div(e);
const volt90 = new Big("483597.9e9").div(josephson);
const ohm90 = vonKlitzing.div("25812.807");
const gas = avogadro.times(k);
const icePoint = "273.15";

/** The root of x = n (1 − e^−x), where Planck's law peaks. Each step gains more than half a digit. */
function peak(n: number): Decimal {
  let x = new Big(n);
  for (let step = 0; step < 120; step++) x = one.minus(x.neg().exp()).times(n);
  return x;
}

/** Each of these units as an energy in joules. */
const JOULES = {
  joule: one,
  "electron volt": e,
  hertz: h,
  "inverse meter": h.times(c),
  kelvin: k,
  kilogram: c.times(c),
};

const relationships = Object.entries(JOULES).flatMap(([from, above]) =>
  Object.entries(JOULES).map(([to, below]) => [`${from}-${to} relationship`, above.div(below)]),
);

export const EXACT: Readonly<Record<string, Decimal | undefined>> = {
  ...Object.fromEntries(relationships),
  "atomic unit of action": hbar,
  "Boltzmann constant in eV/K": k.div(e),
  "Boltzmann constant in Hz/K": k.div(h),
  "Boltzmann constant in inverse meter per kelvin": k.div(h).div(c),
  "conductance quantum": new Big(2).div(vonKlitzing),
  "conventional value of ampere-90": volt90.div(ohm90),
  "conventional value of coulomb-90": volt90.div(ohm90),
  "conventional value of farad-90": one.div(ohm90),
  "conventional value of henry-90": ohm90,
  "conventional value of ohm-90": ohm90,
  "conventional value of volt-90": volt90,
  "conventional value of watt-90": volt90.pow(2).div(ohm90),
  "elementary charge over h-bar": e.div(hbar),
  "Faraday constant": avogadro.times(e),
  "first radiation constant": pi.times(2).times(h).times(c.pow(2)),
  "first radiation constant for spectral radiance": h.times(2).times(c.pow(2)),
  "inverse of conductance quantum": vonKlitzing.div(2),
  "Josephson constant": josephson,
  "Loschmidt constant (273.15 K, 100 kPa)": new Big(100000).div(k).div(icePoint),
  "Loschmidt constant (273.15 K, 101.325 kPa)": new Big(101325).div(k).div(icePoint),
  "mag. flux quantum": one.div(josephson),
  "molar gas constant": gas,
  "molar Planck constant": avogadro.times(h),
  "molar volume of ideal gas (273.15 K, 100 kPa)": gas.times(icePoint).div(100000),
  "molar volume of ideal gas (273.15 K, 101.325 kPa)": gas.times(icePoint).div(101325),
  "natural unit of action": hbar,
  "natural unit of action in eV s": hbar.div(e),
  "Planck constant in eV/Hz": h.div(e),
  "reduced Planck constant": hbar,
  "reduced Planck constant in eV s": hbar.div(e),
  "reduced Planck constant times c in MeV fm": hbar.times(c).div(e).times("1e9"),
  "second radiation constant": h.times(c).div(k),
  "Stefan-Boltzmann constant": pi.pow(2).times(k.pow(4)).div(hbar.pow(3)).div(c.pow(2)).div(60),
  "von Klitzing constant": vonKlitzing,
  "Wien frequency displacement law constant": peak(3).times(k).div(h),
  "Wien wavelength displacement law constant": h.times(c).div(k).div(peak(5)),
  pi,
  "Euler's number": one.exp(),
};

const KEPT_DIGITS = 30;

/** The value in full if it ends, and otherwise its first digits and "...". */
export function literal(value: Decimal): string {
  // The last ten digits computed may be off, so they do not count.
  const trusted = value.toSignificantDigits(60);
  if (trusted.sd() <= 45) return trusted.toExponential();
  return `${trusted.toExponential(KEPT_DIGITS - 1, Decimal.ROUND_DOWN)}...`;
}
