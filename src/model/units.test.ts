import { expect, test } from 'vitest';
import { formatNumber, UNITS } from './number-text';
import { parseQuantity } from './units';

test.each([
  ['6', 'length', 6],
  ['6,5', 'length', 6.5],
  ['0,125', 'length', 0.125],
  [' 0.25 in ', 'length', 6.35],
  ['1/4 IN', 'length', 6.35],
  ['-1 1/2"', 'length', -38.1],
  ["3'", 'length', 914.4],
  ['1500/2', 'length', 750],
  ['1e-3m', 'length', 1],
  ['−2', 'force', -2000],
  ['500 N', 'force', 500],
  ['72.9', 'modulus', 72_900],
  ['72.9e9 Pa', 'modulus', 72_900],
  ['1000 ksi', 'modulus', 6894.757],
  ['90°', 'angle', 90],
])('a field reads "%s" as a %s of %d', (text, quantity, value) => {
  expect(parseQuantity(text, quantity)).toBeCloseTo(value, 3);
});

test.each([
  ['', /Type a number/],
  ['thin', /Type a number, not "thin"/],
  ['6 kg', /"kg" is not a unit here. Use mm, cm/],
  ['1,500', /two ways. Type 1500 or 1.500/],
  ['1 500', /"500" is out of place/],
  ['1/0', /no finite value/],
  ['1e999', /not a number/],
  ['(2', /ends too soon/],
])('a length of "%s" is refused with its cause', (text, cause) => {
  expect(() => parseQuantity(text, 'length')).toThrow(cause);
});

test('numbers are shown to the digits of their reference, and never as minus zero', () => {
  expect(formatNumber(-6.666, 3, 60)).toBe('−6.7');
  expect(formatNumber(-1e-12, 3, 60)).toBe('0.0');
  expect(formatNumber(99.97)).toBe('100');
  expect(formatNumber(2.5e9)).toBe('2.50e+9');
  expect(UNITS.metric.text(0.00125, 'strain')).toBe('0.125 %');
});

test.each([
  ['length', '2', 50.8, '2.00 in'],
  ['length', '25.4 µm', 0.0254, '0.00100 in'],
  ['stress', '10', 68.947573, '10.0 ksi'],
  ['modulus', '30', 206_842.72, '30.0 Msi'],
  ['force', '100', 444.82216, '100 lbf'],
  ['moment', '1 kN·m', 1e6, '738 lbf·ft'],
  ['density', '7850 kg/m3', 7.85e-9, '0.284 lb/in³'],
  ['curvature', '1 1/m', 1e-3, '0.0254 1/in'],
  ['gaussian', '1', 1 / 645.16, '1.00 1/in²'],
])('in inch units, the %s %s is read and shown', (quantity, typed, working, shown) => {
  const value = parseQuantity(typed, quantity, 'inch');
  expect(value / working).toBeCloseTo(1, 6);
  expect(UNITS.inch.text(value, quantity)).toBe(shown);
});
