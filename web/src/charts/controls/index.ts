// For editors only. Nothing that a dashboard loads may import this folder or a `controls.ts`.
import { isEmpty, labelOf, listOf } from './labels';
import type { Category, ChartKind, Control, Params } from './model';

export { labelOf, listOf } from './labels';
export type * from './model';

export const categories: Category[] = [
  'Numbers and tables',
  'Trends',
  'Parts of a whole',
  'Distributions',
  'Flows and networks',
  'Maps',
];

/** By what the column holds. */
export const ruleOperators = {
  number: ['>', '≥', '<', '≤', '=', '≠', '< x <', '≤ x ≤', '≤ x <', '< x ≤', 'None'],
  text: ['=', '≠', 'containing', 'not containing', 'begins with', 'ends with', 'is null', 'is not null'],
  boolean: ['is true', 'is false', 'is null', 'is not null'],
};

export const ruleColors = [
  { value: 'colorSuccess', label: 'Green' },
  { value: 'colorWarning', label: 'Amber' },
  { value: 'colorError', label: 'Red' },
];

export const chartKinds: ChartKind[] = Object.values(
  import.meta.glob<ChartKind[]>('../*/controls.ts', { eager: true, import: 'default' }),
)
  .flat()
  .sort((a, b) => categories.indexOf(a.category) - categories.indexOf(b.category) || a.name.localeCompare(b.name));

export function findKind(vizType: string): ChartKind | undefined {
  // Superset's generic chart is a line with a choice of shapes.
  const wanted = vizType === 'echarts_timeseries' ? 'echarts_timeseries_line' : vizType;
  return chartKinds.find((kind) => kind.vizType === wanted);
}

function controlsOf(kind: ChartKind): Control[] {
  return kind.sections.flatMap((section) => section.controls);
}

function visibleControls(kind: ChartKind, params: Params): Control[] {
  return controlsOf(kind).filter((control) => control.visible?.(params) ?? true);
}

/** The settings of a new chart. */
export function initialParams(kind: ChartKind): Params {
  const given = controlsOf(kind).filter((control) => control.initial !== undefined);
  return { viz_type: kind.vizType, ...Object.fromEntries(given.map((control) => [control.key, control.initial])) };
}

/** The controls that need a value before the chart can be drawn. */
export function missingControls(kind: ChartKind, params: Params): Control[] {
  return visibleControls(kind, params).filter(
    ({ key, required, unless = [] }) => required && [key, ...unless].every((each) => isEmpty(params[each])),
  );
}

/**
 * The settings after a change of type. Columns and metrics move, in order, to the new type's controls; other settings
 * stay where the new type has the same control and the author had changed them.
 */
export function changeKind(params: Params, from: ChartKind | undefined, to: ChartKind): Params {
  const next = initialParams(to);
  const before = new Map(from ? controlsOf(from).map((control) => [control.key, control]) : []);
  for (const control of controlsOf(to)) {
    const old = before.get(control.key);
    const value = params[control.key];
    const isQueryItem = control.kind === 'column' || control.kind === 'metric';
    const fits =
      !from || (!isQueryItem && old?.kind === control.kind && value !== old.initial && offers(control, value));
    if (fits && value !== undefined) {
      next[control.key] = value;
    }
  }
  for (const kind of from ? (['column', 'metric'] as const) : []) {
    const sources = from ? visibleControls(from, params).filter((control) => isMain(from, control, kind)) : [];
    const items = sources.flatMap((control) => listOf(params[control.key]));
    const distinct = [...new Map(items.map((item) => [labelOf(item), item])).values()];
    deal(
      distinct,
      visibleControls(to, next).filter((control) => isMain(to, control, kind)),
      next,
    );
  }
  return next;
}

/** The first section holds what is drawn; later ones hold such things as the metric to sort by. */
function isMain(chart: ChartKind, control: Control, kind: 'column' | 'metric'): boolean {
  return (
    control.kind === kind && (control.required === true || (chart.sections[0]?.controls.includes(control) ?? false))
  );
}

function offers(control: Control, value: unknown): boolean {
  if (control.kind !== 'select' || control.free || typeof control.choices === 'function') {
    return true;
  }
  return control.choices.some((choice) => choice.value === value);
}

/** A list takes all that the required controls after it do not need. */
function deal(items: unknown[], controls: Control[], params: Params): void {
  for (const [index, control] of controls.entries()) {
    const needed = controls.slice(index + 1).filter((later) => later.required).length;
    if ('multiple' in control && control.multiple) {
      params[control.key] = items.splice(0, Math.max(items.length - needed, control.required ? 1 : 0));
    } else if (items.length > 0) {
      params[control.key] = items.shift();
    }
  }
}
