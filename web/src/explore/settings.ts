// Changes to a chart's settings that touch more than one control.
import {
  type ChartKind,
  type Control,
  changeKind,
  findKind,
  initialParams,
  labelOf,
  listOf,
  missingControls,
  type Params,
} from '../charts/controls';
import { type Dataset, findColumn, kindOfColumn } from '../datasets/model';
import { filterOn } from './filters';
import { type Field, fieldsOf, type Item, isMeasure, metricFor } from './items';

export type ItemControl = Extract<Control, { kind: 'column' | 'metric' }>;

export const kindOfChart = (params: Params) => findKind(String(params.viz_type));

export const isVisible = (control: Control, params: Params) => control.visible?.(params) ?? true;

const controlsOf = (kind: ChartKind | undefined) => kind?.sections.flatMap((section) => section.controls) ?? [];

/** The controls for what is drawn, as opposed to what it is sorted or limited by. */
function mainControls(params: Params): ItemControl[] {
  const kind = kindOfChart(params);
  return controlsOf(kind).filter(
    (control): control is ItemControl =>
      (control.kind === 'column' || control.kind === 'metric') &&
      isVisible(control, params) &&
      Boolean(control.required || kind?.sections[0]?.controls.includes(control)),
  );
}

export const mainItems = (params: Params, role: ItemControl['kind']) =>
  mainControls(params)
    .filter((control) => control.kind === role)
    .flatMap((control) => listOf(params[control.key]) as Item[]);

/** Whether a time grain could change the chart. Where there is an x axis, nothing else is cut to it. */
export function takesGrain(params: Params, dataset: Dataset): boolean {
  const hasAxis = mainControls(params).some(({ key }) => key === 'x_axis');
  return (hasAxis ? listOf(params.x_axis) : mainItems(params, 'column')).some((item) => {
    const column = typeof item === 'string' ? findColumn(dataset, item) : undefined;
    return !column || kindOfColumn(column) === 'time';
  });
}

/** A new chart counts rows. Its open time filter is what lets a dashboard's time range reach it. */
export function newParams(kind: ChartKind, dataset: Dataset): Params {
  const time = dataset.main_dttm_col;
  const params = { ...initialParams(kind), adhoc_filters: time ? [filterOn({ name: time, kind: 'time' })] : [] };
  const count = dataset.metrics.find(({ metric_name }) => metric_name === 'count')?.metric_name;
  const control = mainControls(params).find((each) => each.kind === 'metric');
  return count && control ? withItem(params, control, count) : params;
}

/** Charts from before `x_axis` run along their time column; the editor shows it as their axis. */
export function withAxis(params: Params): Params {
  const hasAxis = controlsOf(kindOfChart(params)).some(({ key }) => key === 'x_axis');
  return hasAxis && !params.x_axis && params.granularity_sqla ? { ...params, x_axis: params.granularity_sqla } : params;
}

/** Filters stay whatever the type, also those that old charts keep outside `adhoc_filters`. */
export function withKind(params: Params, kind: ChartKind, dataset: Dataset): Params {
  const { adhoc_filters, time_range, granularity_sqla, url_params } = params;
  const next: Params = {
    ...changeKind(params, kindOfChart(params), kind),
    adhoc_filters,
    time_range,
    granularity_sqla,
    url_params,
  };
  // Where only numbers will do, as in a histogram, the column that was aggregated replaces one that holds none.
  const isNumber = (name: unknown) =>
    fieldsOf(dataset).columns.some((field) => field.name === name && field.kind === 'number');
  const aggregated = mainItems(params, 'metric').map((item) => typeof item !== 'string' && item.column?.column_name);
  for (const control of mainControls(next)) {
    if (control.kind === 'column' && control.prefer === 'number' && !isNumber(next[control.key])) {
      next[control.key] = aggregated.find(isNumber);
    }
  }
  return next;
}

export function withItem(params: Params, control: ItemControl, item: Item): Params {
  const others = listOf(params[control.key]).filter((each) => labelOf(each) !== labelOf(item));
  return withValue(params, control, control.multiple ? [...others, item] : item);
}

export function withValue(params: Params, control: Control, value: unknown): Params {
  const next = { ...params, [control.key]: value };
  if (control.key === 'x_axis' && params.granularity_sqla && !params.time_range) {
    // The old time column would take the new axis's place.
    next.granularity_sqla = undefined;
  }
  return control.kind === 'column' || control.kind === 'metric' ? followLabels(params, next, control.key) : next;
}

/** Sorts, colour rules and column formats name an item by its label. They follow it when it is renamed, and go when it goes. */
function followLabels(before: Params, after: Params, key: string): Params {
  const [was, is] = [before, after].map((params) => listOf(params[key]).map(labelOf)) as [string[], string[]];
  const gone = was.find((label) => !is.includes(label));
  if (gone === undefined || mainControls(after).some((each) => listOf(after[each.key]).map(labelOf).includes(gone))) {
    return after;
  }
  const successor = was.length === is.length ? is[was.indexOf(gone)] : undefined;
  const renamed = (label: unknown) => (label === gone ? successor : label);
  const next = { ...after };
  for (const control of controlsOf(kindOfChart(after)).filter((each) => after[each.key])) {
    const value = after[control.key];
    if (control.kind === 'select' && typeof control.choices === 'function') {
      next[control.key] = control.multiple ? listOf(listOf(value).map(renamed)) : renamed(value);
    } else if (control.kind === 'rules') {
      const rules = (value as { column?: string }[]).map((rule) => ({ ...rule, column: renamed(rule.column) }));
      next[control.key] = rules.filter((rule) => rule.column);
    } else if (control.kind === 'perColumn') {
      const entries = Object.entries(value as Params).map(([label, each]) => [renamed(label), each]);
      next[control.key] = Object.fromEntries(entries.filter(([label]) => label));
    }
  }
  return next;
}

/** Puts a field where it most likely belongs. Null if this type of chart has no place for it. */
export function withField(params: Params, field: Field): Params | null {
  const controls = mainControls(params);
  const isEmpty = (control: Control) => listOf(params[control.key]).length === 0;
  const wantsNumber = controls.some((each) => each.kind === 'column' && each.prefer === 'number' && isEmpty(each));
  const asMetric = field.kind === 'metric' || (isMeasure(field) && !wantsNumber);
  const metrics = controls.filter((control) => control.kind === 'metric');
  const fitting =
    asMetric && (metrics.length > 0 || field.kind === 'metric')
      ? metrics
      : controls.filter((each) => each.kind === 'column');
  const control =
    fitting.find((each) => each.required && isEmpty(each)) ??
    fitting.find((each) => each.multiple) ??
    fitting.find(isEmpty) ??
    fitting[0];
  if (!control) {
    return null;
  }
  const item = control.kind === 'metric' ? metricFor(field) : field.name;
  return isPlaceholder(control, params[control.key])
    ? withValue(params, control, control.multiple ? [item] : item)
    : withItem(params, control, item);
}

/** The count that a new chart starts with gives way to the first field that is clicked or dropped. */
export const isPlaceholder = (control: ItemControl, value: unknown) =>
  control.kind === 'metric' && String(value) === 'count';

/** Moves an item to another control. If that holds only one, the two change places. Null where they are of different kinds. */
export function withMoved(params: Params, fromKey: string, index: number, toKey: string): Params | null {
  const controls = controlsOf(kindOfChart(params));
  const [from, to] = [fromKey, toKey].map((key) => controls.find((control) => control.key === key));
  if (!from || !to || from === to || from.kind !== to.kind || (to.kind !== 'column' && to.kind !== 'metric')) {
    return null;
  }
  const items = listOf(params[fromKey]) as Item[];
  const rest = items.toSpliced(index, 1, ...((to.multiple ? [] : listOf(params[toKey])) as Item[]));
  const left = { ...params, [fromKey]: (from as ItemControl).multiple ? rest : (rest[0] ?? null) };
  return items[index] === undefined ? null : withItem(left, to, items[index]);
}

const and = new Intl.ListFormat('en');

/** What the author has to choose before anything can be drawn, as a sentence. */
export function stillNeeded(params: Params): string | undefined {
  const kind = kindOfChart(params);
  const labels = kind ? missingControls(kind, params).map(({ label }) => `“${label}”`) : [];
  return labels.length > 0 ? `Fill in ${and.format(labels)}` : undefined;
}
