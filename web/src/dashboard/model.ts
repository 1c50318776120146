import type * as Api from '../api/schema';
import type { ChartResult, ChartSelection, ChartView, Value } from '../charts';

export type { Indicator, LayoutNode } from '../api/schema';

// The types here narrow what the API's description leaves open, such as a filter's value.

/** Superset's `filterState.value`: text for a time range, otherwise a list. Null filters nothing. */
export type FilterValue = Value[] | string | null;
export type FilterValues = Record<string, FilterValue | undefined>;

/** The marks selected in charts, by chart id. */
export type Selections = Record<number, ChartSelection | undefined>;

/** What a control needs to know of its filter. */
export type ControlledFilter = Pick<Filter, 'name' | 'kind'> & Partial<Filter>;

export interface Filter extends Api.FilterView {
  default: FilterValue;
}

/** A select's values, or the least and greatest of a range or of a dataset's times. */
export interface FilterOptions extends Api.OptionList {
  values: Value[];
}

export interface DashboardChart extends Omit<Api.ChartOnDashboard, 'view'> {
  view: ChartView;
}

export interface DashboardView extends Omit<Api.DashboardView, 'charts'> {
  charts: DashboardChart[];
  filters: Filter[];
}

export interface QueryResult extends ChartResult {
  query?: string | null;
  rowcount: number;
  source: 'cache' | 'rollup' | 'shared_scan' | 'database';
  /** Why no rollup answered. */
  rollup_note?: string | null;
  timings?: Record<'compile_ms' | 'query_ms' | 'process_ms' | 'total_ms', number>;
  is_stale?: boolean;
  warnings?: string[];
  /** When the database was asked, which for a cached answer or a rollup was earlier. */
  queried_dttm: string;
}

export interface DrillAnswer extends Omit<Api.DrillAnswer, 'view'> {
  view?: ChartView;
  result: QueryResult[];
}

/** One line of the data route's answer. */
export interface ChartLine extends Pick<Api.ChartAnswer, 'chart_id'> {
  result?: QueryResult[];
  filters?: Api.Indicator[];
  error?: ChartError;
}

/** The server's, or the browser's own when no answer came. */
export type ChartError = Pick<Api.ChartError, 'message'> & Partial<Api.ChartError>;
