import type { ChartSelection, TableState } from '../../charts';
import type {
  ChartError,
  DashboardView,
  Filter,
  FilterValue,
  FilterValues,
  Indicator,
  QueryResult,
  Selections,
} from '../model';
import { type OpenTabs, tabsToAll } from './layout';

/** All that decides what the charts show. */
export interface Settings {
  /** A filter that is not listed has its default. */
  values: FilterValues;
  selections: Selections;
  tables: Record<number, TableState | undefined>;
}

export interface ChartData {
  /** What the answer was asked with. Indicators tell these values, not newer ones. */
  settings: Settings;
  results?: QueryResult[];
  indicators: Indicator[];
  error?: ChartError;
}

export interface DashboardState extends Settings {
  /** Values that wait for Apply. */
  drafts: FilterValues;
  /** What the filters that default to their first option turned out to default to. */
  firsts: FilterValues;
  tabs: OpenTabs;
  data: Record<number, ChartData | undefined>;
  /** The charts whose answer is on its way. */
  loading: ReadonlySet<number>;
  /** Dependent filters are being brought in line with a change. No chart is asked for meanwhile. */
  isSettling: boolean;
  /** How often the reader has forced a refresh of the whole dashboard. */
  refreshes: number;
  /** The filter, or cross-filtering chart, whose reach is lit. */
  lit: string | null;
  /** Where a link or an indicator led: a layout id, and perhaps a filter in it. */
  spot: { nodeId: string | null; filterId?: string } | null;
}

/** The part of the state that an address, a permalink or a host holds. */
export interface Place {
  values?: FilterValues;
  selections?: Selections;
  /** Layout ids of tabs. Their parents open too. */
  tabs?: string[];
}

export function valueIn(values: FilterValues, filter: Filter): FilterValue {
  const value = Object.hasOwn(values, filter.id) ? values[filter.id] : undefined;
  return value === undefined ? filter.default : value;
}

/** The charts that a click on this one filters. */
export function crossScope(view: DashboardView, chartId: number): number[] {
  const source = view.charts.find((chart) => chart.id === chartId)?.cross_filter;
  return source ? (view.cross_scopes[source.scope] ?? []).filter((id) => id !== chartId) : [];
}

/** Whether the chart's last answer showed that no value of the filter could change its query. */
export function isBlindTo(data: ChartData | undefined, filter: Filter): boolean {
  const reason = data?.indicators.find((indicator) => indicator.id === filter.id)?.reason;
  return reason === 'no_time' || (reason === 'no_column' && filter.kind !== 'time_column');
}

/** What of the settings reaches a chart. It is asked again only when this changes. */
export function reachOf(view: DashboardView, settings: Settings, chartId: number, data?: ChartData): string {
  const filters = view.filters.filter((filter) => filter.charts.includes(chartId) && !isBlindTo(data, filter));
  return JSON.stringify([
    filters.map((filter) => valueIn(settings.values, filter)),
    Object.entries(settings.selections).filter(([id]) => crossScope(view, Number(id)).includes(chartId)),
    settings.tables[chartId],
  ]);
}

/** The colour and the charts of the filter, or cross-filter, whose reach is lit. */
export function litReach(
  view: DashboardView,
  { lit, data }: DashboardState,
): { color: number; charts: number[] } | null {
  const filter = view.filters.find(({ id }) => id === lit);
  if (filter) {
    return { color: filter.color, charts: filter.charts.filter((id) => !isBlindTo(data[id], filter)) };
  }
  const source = lit === null ? null : view.charts.find(({ id }) => String(id) === lit)?.cross_filter;
  const isUsed = (id: number) => !data[id]?.indicators.some((each) => each.id === lit && each.state === 'incompatible');
  return source ? { color: source.color, charts: crossScope(view, Number(lit)).filter(isUsed) } : null;
}

/** What of a place still exists: a link can outlive a filter or a chart. */
export function stateAt(view: DashboardView, { values = {}, selections = {}, tabs = [] }: Place) {
  const isSelectable = (id: string, selection?: ChartSelection) => {
    const chart = view.charts.find((each) => String(each.id) === id);
    return (
      chart?.cross_filter && selection && Object.keys(selection).every((key) => chart.view.selectable.includes(key))
    );
  };
  return {
    values: without(values, (id) => !view.filters.some((filter) => filter.id === id)),
    selections: without(selections, (id, selection) => !isSelectable(id, selection)),
    tabs: tabsToAll(view.layout, tabs),
  };
}

/** Under other filters, a table may not have the page that it was on. */
export const onFirstPages = (tables: Settings['tables'], chartIds: number[]): Settings['tables'] =>
  Object.fromEntries(
    Object.entries(tables).map(([id, table]) => [
      id,
      table?.page && chartIds.includes(Number(id)) ? { ...table, page: 0 } : table,
    ]),
  );

export function without<T extends object>(record: T, isDropped: (key: string, value: T[keyof T]) => boolean): T {
  return Object.fromEntries(Object.entries(record).filter(([key, value]) => !isDropped(key, value))) as T;
}
