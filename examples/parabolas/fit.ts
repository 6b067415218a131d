/** Fits y = y0 + (curvature / 2) (x − x0)² by least squares. */
import { mean, sum } from "d3";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Parabola {
  readonly curvature: number;
  readonly x0: number;
  readonly y0: number;
}

export interface Fit {
  readonly best: Parabola;
  /** The standard uncertainty of each parameter, from the scatter of the points. */
  readonly error: Parabola;
}

export const heightAt = ({ curvature, x0, y0 }: Parabola, x: number): number => y0 + (curvature / 2) * (x - x0) ** 2;

/** The points lie symmetrically about x = 0, so 1, x and x² − mean(x²) are orthogonal and fit one at a time. */
export function fit(points: readonly Point[]): Fit {
  const meanSquare = mean(points, ({ x }) => x * x) ?? 0;
  const basis = [(): number => 1, (x: number): number => x, (x: number): number => x * x - meanSquare];
  const norms = basis.map((term) => sum(points, ({ x }) => term(x) ** 2));
  const [a, b, c] = basis.map((term, index) => sum(points, ({ x, y }) => term(x) * y) / norms[index]);
  const x0 = -b / (2 * c);
  const best = { curvature: 2 * c, x0, y0: a + b * x0 + c * (x0 * x0 - meanSquare) };
  const variance = sum(points, ({ x, y }) => (y - heightAt(best, x)) ** 2) / (points.length - 3);
  const propagate = (...slopes: number[]): number =>
    Math.sqrt(variance * sum(slopes, (slope, index) => slope ** 2 / norms[index]));
  return {
    best,
    error: {
      curvature: propagate(0, 0, 2),
      x0: propagate(0, -1 / (2 * c), -x0 / c),
      y0: propagate(1, x0, x0 * x0 - meanSquare),
    },
  };
}
