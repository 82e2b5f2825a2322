import {
  add,
  conjugate,
  divide,
  multiply,
  polar,
  squareRoot,
  subtract,
  type Complex,
} from './complex';

/** The filter gain · (1 − z⁻²) / (1 + a1·z⁻¹ + a2·z⁻²). */
export interface Section {
  gain: number;
  a1: number;
  a2: number;
}

const ONE: Complex = [1, 0];

/**
 * A Butterworth band-pass, with its corners in cycles per sample. It stays in sections, because as
 * one polynomial a narrow band is unstable.
 */
export function butterworthBand(low: number, high: number, order: number): Section[] {
  const [warpedLow, warpedHigh] = [Math.tan(Math.PI * low), Math.tan(Math.PI * high)];
  const centreSquared = warpedLow * warpedHigh;
  const centreAngle = 2 * Math.atan(Math.sqrt(centreSquared));
  const sections: Section[] = [];
  for (let k = 0; 2 * k < order; k++) {
    const q = polar((warpedHigh - warpedLow) / 2, (Math.PI * (2 * k + order + 1)) / (2 * order));
    const root = squareRoot(subtract(multiply(q, q), [centreSquared, 0]));
    const [first, second] = [digitalPole(add(q, root)), digitalPole(subtract(q, root))];
    const isRealPrototypePole = 2 * k + 1 === order;
    if (isRealPrototypePole) sections.push(section(first, second, centreAngle));
    else
      sections.push(...[first, second].map((pole) => section(pole, conjugate(pole), centreAngle)));
  }
  return sections;
}

function digitalPole(analogue: Complex): Complex {
  return divide(add(ONE, analogue), subtract(ONE, analogue));
}

/** The section with two poles, scaled to pass the middle of the band unchanged. */
function section(first: Complex, second: Complex, centreAngle: number): Section {
  const centre = polar(1, centreAngle);
  const denominator = Math.hypot(...multiply(subtract(centre, first), subtract(centre, second)));
  return {
    gain: denominator / (2 * Math.sin(centreAngle)),
    a1: -add(first, second)[0],
    a2: multiply(first, second)[0],
  };
}
