import { format as d3 } from "d3-format";
import { format, formatter, parse, parseQuantity, pm } from "measurand";
import { formatter as python } from "measurand/python";
import { flatten, judged, over, type Pass, printTable, race, seeded } from "./measure.js";

const COUNT = 100_000;
const random = seeded();
const spread = (): number => 10 ** (random() * 12 - 4);
const values = Float64Array.from({ length: COUNT }, spread);
const errors = values.map((value) => value * 10 ** (-1 - 3 * random()));
const prices = values.map((_, index) =>
  index % 2 ? Math.floor(random() * 8000) / 8 : Math.floor(random() * 1e5) / 200,
);

const intl = (options: Intl.NumberFormatOptions): ((value: number) => string) =>
  new Intl.NumberFormat("en-US", options).format;
const figures = (count: number): Intl.NumberFormatOptions => ({
  minimumSignificantDigits: count,
  maximumSignificantDigits: count,
});

function idiom(value: number, index: number): string {
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(errors[index])));
  return `${value.toFixed(decimals)} ± ${errors[index].toFixed(decimals)}`;
}

const GROUPED = { decimals: 2, groupSeparator: "," };
const grouped = formatter(GROUPED);
const twoFigures = formatter({ sigFigs: 2 });
const latex = formatter({ notation: "engineering", prefix: "symbol", unit: "m/s^2", sigFigs: 2, output: "latex" });
const groupedPeers = (inputs: Float64Array): Pass[] => [
  over(inputs, d3(",.2f")),
  over(inputs, intl({ minimumFractionDigits: 2, maximumFractionDigits: 2 })),
];
const scientificPeers = [over(values, d3(".3e")), over(values, intl({ notation: "scientific", ...figures(4) }))];

/** The work, its goal, our pass, and the passes of d3-format and Intl, or of the idiom. */
const RACES: [string, number, Pass, Pass[]][] = [
  ["two decimals, grouped", 4, over(values, grouped), groupedPeers(values)],
  [
    "three figures, SI prefix",
    3,
    over(values, formatter("!3rp")),
    [over(values, d3(".3s")), over(values, intl({ notation: "compact", ...figures(3) }))],
  ],
  ["four figures, scientific", 2, over(values, formatter("!4e")), scientificPeers],
  [
    "value ± uncertainty, two figures",
    1.5,
    over(values, (value, index) => twoFigures(pm(value, errors[index]))),
    [over(values, idiom)],
  ],
  ["Python `,.2f`", 2, over(values, python(",.2f")), groupedPeers(values)],
  ["Python `.3e`", 1.3, over(values, python(".3e")), scientificPeers],
  ["prices and eighths, half of them ties", 0, over(prices, grouped), groupedPeers(prices)],
];

const million = Float64Array.from({ length: 10 * COUNT }, spread);
const literals = Array.from(values, String);
const measurements = Array.from(values, (value, index) => format(pm(value, errors[index]), "!2e"));
const quantities = measurements.map((text) => `${text} km/s`);
const OTHERS: [string, Pass, number?][] = [
  ["`toFixed(2)`, the yardstick", over(values, (value) => value.toFixed(2))],
  ['one-off `format(x, "!4e")`', over(values, (value) => format(value, "!4e"))],
  ["one-off `format(x, { decimals, groupSeparator })`", over(values, (value) => format(value, { ...GROUPED }))],
  [
    "`all` on a million-element `Float64Array`",
    () => grouped.all(million).reduce((sum, text) => sum + flatten(text), 0),
    10,
  ],
  ["value ± uncertainty with prefix and unit, LaTeX", over(values, (value, index) => latex(pm(value, errors[index])))],
  ["all the digits of a double", over(values, formatter())],
  ["a 17-digit string, two decimals", over(literals, grouped)],
  ["`parse` of a literal", over(literals, (text) => (parse(text) ? text : ""))],
  ["`parse` of `(1.234 ± 0.056)e+03`", over(measurements, (text) => (parse(text) ? text : ""))],
  ["`parseQuantity` of the same in `km/s`", over(quantities, (text) => parseQuantity(text).unit)],
];

// All the formatters have run before any is timed, so the engine's call sites have met every kind of plan.
race([...RACES.flatMap(([, , ours, peers]) => [ours, ...peers]), ...OTHERS.map(([, pass]) => pass)], COUNT, 1);

printTable(
  ["work", "measurand, ns", "d3-format, ns", "Intl, ns", "ratio to the faster"],
  RACES.map(([work, goal, ours, peers]) => {
    const [time, ...others] = race([ours, ...peers], COUNT);
    const ratio = Math.min(...others) / time;
    const shown = `${ratio.toFixed(1)}×`;
    const [first, second = ""] = others.length > 1 ? others : [`${Math.round(others[0])} (the idiom)`];
    return [work, time, first, second, goal ? judged(shown, `${goal}×`, ratio >= goal) : shown];
  }),
);
printTable(
  ["work", "ns each"],
  OTHERS.map(([work, pass, times = 1]) => [work, race([pass], COUNT * times, 5)[0]]),
);
