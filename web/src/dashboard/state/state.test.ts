import { describe, expect, test } from 'vitest';
import { describeRange, readDays, writeDays } from '../filters/timeRanges';
import { fromRison, toRison } from './rison';
import { afterClick, selectedBy } from './selections';

describe('Rison', () => {
  test('any value comes back as it was', () => {
    let seed = 1;
    const below = (count: number) => {
      seed = (seed * 48271) % 2147483647;
      return seed % count;
    };
    const text = () => Array.from({ length: below(5) }, () => [..."a1-!'():, *@$é%&.e\n"][below(19)]).join('');
    const value = (depth: number): unknown =>
      [
        text,
        () => [null, true, false, 0, -1.5, 1e21, 1e-7, 0.1 + 0.2, 1690156800000][below(9)],
        () => Array.from({ length: below(4) }, () => value(depth + 1)),
        () => Object.fromEntries(Array.from({ length: below(4) }, () => [text(), value(depth + 1)])),
      ][below(depth > 3 ? 2 : 4)]?.();
    for (let round = 0; round < 2000; round++) {
      const original = value(0);
      expect(fromRison(toRison(original))).toEqual(original);
    }
  });

  test('a number that a double cannot hold keeps its digits', () => {
    expect(fromRison('!(-3297260625658750778,7)')).toEqual(['-3297260625658750778', 7]);
  });

  test.each(['', '(a:1', '(a)', '!(1,,2)', "'open", '(a:1))', '!x', '!('.repeat(99)])('%j is refused', (text) => {
    expect(() => fromRison(text)).toThrow('not valid Rison');
  });
});

describe('time ranges', () => {
  test('the last day that a reader picks is included', () => {
    expect(writeDays({ first: '2024-02-01', last: '2024-02-29' })).toBe('2024-02-01 : 2024-03-01');
    expect(readDays('2024-02-01T00:00:00 : 2024-03-01T00:00:00')).toEqual({ first: '2024-02-01', last: '2024-02-29' });
  });

  test.each([
    ['2001-03-01 : 2001-04-01', 'Mar 2001'],
    ['2001-01-01 : 2002-01-01', '2001'],
    ['2023-07-24 : 2023-07-25', 'Jul 24, 2023'],
    ['2023-07-24 : ', 'From Jul 24, 2023'],
    ['Last week', 'Last 7 days'],
    ['2023-07-24T09:00 : now', '2023-07-24T09:00 : now'],
    ['2023-13-45 : ', '2023-13-45 : '],
  ])('%j reads as %j', (range, words) => expect(describeRange(range, 'en-US')).toBe(words));
});

test('a click selects, joins and lets go', () => {
  const at = (value: string | null) => [{ key: 'city', title: 'City', value, text: String(value) }];
  expect(afterClick(undefined, at(null), false)).toEqual({ city: [null] });
  expect(afterClick({ city: [null] }, at('Oslo'), false)).toEqual({ city: ['Oslo'] });
  expect(afterClick({ city: [null] }, at('Oslo'), true)).toEqual({ city: [null, 'Oslo'] });
  expect(afterClick({ city: [null, 'Oslo'] }, at('Oslo'), true)).toEqual({ city: [null] });
  expect(afterClick({ city: ['Oslo'] }, at('Oslo'), false)).toBeUndefined();
});

test('a click on one of several lines selects the line, and on a single line the moment', () => {
  const part = (key: string) => ({ key, title: key, value: 1, text: '1' });
  const keysOf = (drawing: string, time_keys: string[], ...keys: string[]) => {
    const view = {
      viz_type: '',
      drawing,
      fields: { x: [part('x')] },
      selectable: keys,
      can_drill_by: true,
      server_paged: false,
    };
    return selectedBy({ view, time_keys }, keys.map(part)).map(({ key }) => key);
  };
  expect(keysOf('timeseries', ['x'], 'x', 'city')).toEqual(['city']);
  expect(keysOf('timeseries', ['x'], 'x')).toEqual(['x']);
  expect(keysOf('timeseries', [], 'x', 'city')).toEqual(['x', 'city']);
  expect(keysOf('heatmap', ['x'], 'x', 'city')).toEqual(['x', 'city']);
});
