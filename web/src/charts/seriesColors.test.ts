import { expect, test, vi } from 'vitest';
import { darkPalette, lightPalette } from '../ui/palette';
import { ColorMemory } from './colorMemory';
import { SeriesColors } from './seriesColors';

test('a series keeps its colour in other charts, under filters and in the other theme', () => {
  const colors = new SeriesColors();
  const first = colors.assign('region', ['EU', 'US', 'Asia'], lightPalette);
  expect(colors.assign('region', ['Asia'], lightPalette).get('Asia')).toBe(first.get('Asia'));
  expect(colors.assign('area', ['Moon', 'US'], lightPalette).get('US')).toBe(first.get('US'));
  expect(colors.assign('region', ['Asia'], darkPalette).get('Asia')).toBe(darkPalette.series[0]);
});

test('colours do not depend on how the values rank', () => {
  const draw = (labels: string[]) => new SeriesColors().assign('region', labels, lightPalette);
  expect(draw(['US', 'Asia', 'EU'])).toEqual(draw(['EU', 'US', 'Asia']));
});

test('the next visit has the same colours whichever chart comes first, until a label is long gone', () => {
  const stored = new Map<string, string>();
  vi.stubGlobal('localStorage', { getItem: stored.get.bind(stored), setItem: stored.set.bind(stored) });
  const visit = (labels: string[]) => new SeriesColors({}, new ColorMemory('7')).assign('region', labels, lightPalette);

  const first = visit(['Europe', 'America', 'Asia']);
  expect(visit(['Africa', 'Europe']).get('Europe')).toBe(first.get('Europe'));
  expect(visit(['Africa']).get('Africa')).toBe(lightPalette.series[3]);
  expect([...stored.values()].join()).not.toContain('Europe');
  vi.setSystemTime(Date.now() + 40 * 86_400_000);
  expect(visit(['Oceania']).get('Oceania')).toBe(lightPalette.series[0]);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('labels that are drawn together never share a colour', () => {
  const colors = new SeriesColors();
  colors.assign('a', ['one'], lightPalette);
  colors.assign('b', ['two'], lightPalette);
  const labels = ['one', 'two', ...Array.from({ length: 25 }, (_, at) => `label ${at}`)];
  const assigned = colors.assign('c', labels, lightPalette);
  expect(new Set(labels.map((label) => assigned.get(label))).size).toBe(labels.length);
});

test("a dashboard's label_colors come first", () => {
  expect(new SeriesColors({ EU: '#123456' }).assign('region', ['EU'], lightPalette).get('EU')).toBe('#123456');
});
