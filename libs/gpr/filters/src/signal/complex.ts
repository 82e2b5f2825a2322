// Complex arithmetic, for working out filters' coefficients.

export type Complex = readonly [re: number, im: number];

export function polar(size: number, angle: number): Complex {
  return [size * Math.cos(angle), size * Math.sin(angle)];
}

export function add([a, b]: Complex, [c, d]: Complex): Complex {
  return [a + c, b + d];
}

export function subtract([a, b]: Complex, [c, d]: Complex): Complex {
  return [a - c, b - d];
}

export function multiply([a, b]: Complex, [c, d]: Complex): Complex {
  return [a * c - b * d, a * d + b * c];
}

export function scale([a, b]: Complex, factor: number): Complex {
  return [a * factor, b * factor];
}

export function conjugate([a, b]: Complex): Complex {
  return [a, -b];
}

export function divide(top: Complex, bottom: Complex): Complex {
  return scale(multiply(top, conjugate(bottom)), Math.hypot(...bottom) ** -2);
}

export function squareRoot([a, b]: Complex): Complex {
  return polar(Math.sqrt(Math.hypot(a, b)), Math.atan2(b, a) / 2);
}
