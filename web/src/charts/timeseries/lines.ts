import { compareValues } from '../../format';
import type { Value } from '../model';
import { type Dimension, dimension, fieldOf, idOf, nameOf } from '../shared/fields';
import { extent, groupBy, sum, summarize } from '../shared/numbers';
import { risingOrder } from '../shared/order';
import type { Stage } from '../shared/scene';
import { readSeries, type Series } from '../shared/series';
import type { SetSettings, Settings } from './settings';

/** A series with a value, or null, for every place on the axis. */
export interface Line extends Series {
  id: string;
  query: number;
  set: SetSettings;
  color: string;
  /** Set where it shows an earlier period. */
  period?: string;
  /** Lines with the same one lie on top of each other. */
  stack?: string;
  /** What is drawn: shares where the stack is stretched to 100%. */
  heights: (number | null)[];
  /** Where each value ends, above those under it. */
  tops: (number | null)[];
}

export interface Lines {
  x: Dimension;
  places: Value[];
  /** The places are evenly spaced labels, not points on a scale. */
  isCategory: boolean;
  /** Some rows have no place on a scale. */
  hasUnplaced: boolean;
  all: Line[];
  shown: Line[];
}

/** Beyond this a chart is a smear, and the browser slows to a crawl. */
export const maxLines = 500;

/** `range` is the part of the axis to keep, in percent. */
export function readLines(stage: Stage<Settings>, range: [number, number] = [0, 100]): Lines {
  const { view, results, settings } = stage;
  const field = fieldOf(view, 'x');
  const found = [...new Set(results.flatMap((result) => result.data.map((row) => row[field.key] ?? null)))];
  const x = dimension(field, { ...stage, result: results.find((each) => each.data.length > 0) ?? stage.result }, found);
  const isCategory = isCategoryAxis(x, found, settings);
  const lines = settings.sets.flatMap((set, query) => readSet(stage, set, query, found));
  paint(stage, lines);

  const sorted = orderOf(x, found, lines, isCategory ? settings.order : null).filter(
    (at) => isCategory || found[at] !== null,
  );
  const [from = 0, to = 0] = range.map((percent) => Math.round(((sorted.length - 1) * percent) / 100));
  const order = sorted.slice(from, to + 1);
  const all = lines.map((line) => ({ ...line, values: order.map((at) => line.values[at] ?? null) }));
  const shown = all.filter((line) => !stage.hidden.has(line.id)).slice(0, maxLines);
  for (const stacked of groupBy(shown, (line) => line.stack ?? line.id).values()) {
    pile(stacked, order.length);
  }
  return {
    x,
    places: order.map((at) => found[at] ?? null),
    isCategory,
    hasUnplaced: sorted.length < found.length,
    all,
    shown,
  };
}

function isCategoryAxis(x: Dimension, places: Value[], settings: Settings): boolean {
  const numbers = places.flatMap((place) => (place === null ? [] : [Number(place)])).sort((a, b) => a - b);
  // Long decimals arrive as text and still lie on a scale. Numbers too large for one are ids.
  const isScale =
    (x.kind === 'time' || x.kind === 'number') &&
    numbers.every((number) => Math.abs(number) <= Number.MAX_SAFE_INTEGER);
  if (!isScale || settings.categorical || settings.horizontal || numbers.length < 2) {
    return true;
  }
  // A few evenly spaced bars read best with a label under each. Months differ in length by a tenth.
  const [least, most] = extent(numbers.slice(1).map((place, at) => place - (numbers[at] ?? 0)));
  const isBounded = settings.x_bounds.some((bound) => bound !== null);
  return settings.sets.some((set) => set.shape === 'bar') && !isBounded && numbers.length <= 40 && most <= least * 1.12;
}

function readSet(stage: Stage<Settings>, set: SetSettings, query: number, places: Value[]): Line[] {
  const result = stage.results[query];
  if (!result) {
    return [];
  }
  const key = fieldOf(stage.view, 'x').key;
  const rowAt = new Map(result.data.map((row, index) => [row[key] ?? null, index]));
  const series = readSeries({ ...stage, result }, query === 0 ? '' : '_b');
  const ranks = new Map(series.map((each) => [each, summarize(set.sort_by, each.values) ?? 0]));
  const compare = (a: Series, b: Series) =>
    set.sort_by === 'name' ? compareValues(a.name, b.name, 'text') : (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0);
  // Metrics alone keep their author's order.
  if (series.some((each) => each.point.length > 0) || set.sort_by === 'name') {
    series.sort((a, b) => compare(a, b) * (set.sort_ascending ? 1 : -1));
  }
  const hasOneMetric = new Set(series.map((each) => each.metric)).size - set.shifted.length <= 1;
  const lines = series.map((each): Line => {
    const period = set.shifted.find((shifted) => shifted.key === each.metric.key)?.period;
    const name =
      hasOneMetric && each.point.length > 0 ? [nameOf(each.point), period].filter(Boolean).join(', ') : each.name;
    const values = places.map((place) => each.values[rowAt.get(place) ?? -1] ?? null);
    const stack = set.stack ? `${query} ${period}` : undefined;
    return {
      ...each,
      id: `${query} ${each.column}`,
      name,
      query,
      set,
      period,
      stack,
      values,
      color: '',
      heights: [],
      tops: [],
    };
  });
  return lines.sort((a, b) => Number(a.period !== undefined) - Number(b.period !== undefined));
}

/** An earlier period takes the colour of its series. */
function paint({ colors, palette }: Stage<Settings>, lines: Line[]): void {
  const current = lines.filter((line) => line.period === undefined);
  for (const twins of groupBy(current, (line) => line.name).values()) {
    for (const line of twins.length > 1 && twins.some((twin) => twin.query > 0) ? twins : []) {
      line.name = line.point.length > 0 ? `${line.metric.title}, ${line.name}` : `${line.name} (${line.query + 1})`;
    }
  }
  const [first] = current;
  const names = current.map((line) => line.name);
  const areMetrics = current.every((line) => line.point.length === 0);
  const assigned =
    first && lines.length === 1 && first.point.length === 0
      ? new Map([[first.name, colors.single(first.name, palette)]])
      : areMetrics
        ? colors.assignInOrder(names.join(), names, palette)
        : colors.assign(first?.group ?? '', names, palette);
  const keyOf = (line: Line) =>
    [
      line.query,
      line.set.shifted.find(({ key }) => key === line.metric.key)?.of ?? line.metric.key,
      idOf(line.point),
    ].join();
  const byKey = new Map(current.map((line) => [keyOf(line), assigned.get(line.name)]));
  for (const line of lines) {
    line.color = byKey.get(keyOf(line)) ?? palette.textMuted;
  }
}

function orderOf(x: Dimension, places: Value[], lines: Line[], order: Settings['order']): number[] {
  const indexes = places.map((_, index) => index);
  if (order?.by === 'rows') {
    return indexes;
  }
  // Superset never turns time around, whatever order is left over in the settings.
  const sign = order && !order.ascending && x.kind !== 'time' ? -1 : 1;
  if (!order || order.by === 'name' || x.kind === 'time') {
    const rising = risingOrder(places, x.kind);
    return indexes.sort((a, b) => sign * rising(places[a] ?? null, places[b] ?? null));
  }
  const sizes = indexes.map(
    (at) =>
      summarize(
        order.by,
        lines.map((line) => line.values[at]),
      ) ?? 0,
  );
  return indexes.sort((a, b) => sign * ((sizes[a] ?? 0) - (sizes[b] ?? 0)));
}

/** Values above zero pile up and those below pile down. A stream is centred on zero. */
function pile(lines: Line[], count: number): void {
  const mode = lines[0]?.set.stack;
  for (let at = 0; at < count; at++) {
    const total = mode ? sum(lines.map((line) => Math.abs(line.values[at] ?? 0))) : 0;
    let above = mode === 'stream' ? -total / 2 : 0;
    let below = 0;
    for (const line of lines) {
      // A gap in one band would tear those above it.
      const value = line.values[at] ?? (mode && line.set.shape !== 'bar' && line.set.shape !== 'scatter' ? 0 : null);
      const height = value !== null && mode === 'expand' ? value / (total || 1) : value;
      line.heights[at] = height;
      if (height === null) {
        line.tops[at] = null;
      } else if (height < 0 && mode !== 'stream') {
        below += height;
        line.tops[at] = below;
      } else {
        above += height;
        line.tops[at] = above;
      }
    }
  }
}
