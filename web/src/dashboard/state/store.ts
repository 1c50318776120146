import { api } from '../../api/client';
import type { ChartPoint, ChartSelection, TableState } from '../../charts';
import { zoneOf } from '../filters/timeRanges';
import { sameValue } from '../filters/words';
import type { DashboardChart, DashboardView, Filter, FilterValue, FilterValues, Selections } from '../model';
import { chartsAmong, shownNodes, tabsTo, walk } from './layout';
import { Loader } from './loader';
import { afterClick, selectedBy } from './selections';
import { Settler } from './settler';
import { type DashboardState, onFirstPages, type Place, stateAt, valueIn, without } from './state';

export interface StoreOptions extends Place {
  /** For `url_param()` in templates. */
  urlParams?: Record<string, string>;
  /** An IANA name. The default is the browser's. */
  timeZone?: string;
  /** Shows this chart alone, under the dashboard's filters. */
  onlyChart?: number;
}

export type DashboardEvent =
  | { type: 'filters' | 'selections' | 'tabs' }
  | { type: 'click'; chartId: number; point: ChartPoint }
  | { type: 'error'; chartId: number; message: string };

let opened = 0;

/** One open dashboard. It knows no router, cookie or storage, so an embedded frame uses it as the app does. */
export class DashboardStore {
  /** Tells what this visit has cached from what an earlier one did, whose viewer or tenant may differ. */
  readonly id = ++opened;
  readonly loader = new Loader(this);
  state: DashboardState;
  private readonly listeners = new Set<() => void>();
  private readonly hearers = new Set<(event: DashboardEvent) => void>();
  private readonly settler = new Settler(this);

  constructor(
    readonly view: DashboardView,
    readonly options: StoreOptions = {},
  ) {
    const idle = {
      drafts: {},
      firsts: {},
      tables: {},
      data: {},
      refreshes: 0,
      loading: new Set<number>(),
      isSettling: false,
    };
    this.state = { ...idle, ...stateAt(view, options), lit: null, spot: null };
  }

  /** Starts loading, until the function that it returns is called. `<Dashboard>` does this. */
  start(): () => void {
    this.loader.isRunning = true;
    void this.settler.settle([]);
    return () => {
      this.loader.isRunning = false;
      this.settler.cancel();
      this.loader.cancel();
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Filter events come once dependent filters have followed. */
  on(hearer: (event: DashboardEvent) => void): () => void {
    this.hearers.add(hearer);
    return () => this.hearers.delete(hearer);
  }

  emit(event: DashboardEvent): void {
    for (const hearer of this.hearers) {
      hearer(event);
    }
  }

  set(change: Partial<DashboardState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) {
      listener();
    }
  }

  readonly path = (route: string) => `dashboard/${this.view.id}/${route}`;
  readonly chart = (id: number | null): DashboardChart | undefined => this.view.charts.find((chart) => chart.id === id);
  readonly filter = (id: string): Filter | undefined => this.view.filters.find((filter) => filter.id === id);

  /** The columns that this reader may drill to in a chart, and of them those that it can be broken down by. */
  drillsOf(chart: DashboardChart) {
    const columns = this.view.drill_columns[chart.dataset_id ?? 0] ?? [];
    return { columns, dimensions: columns.filter((column) => chart.view.can_drill_by && column.is_dimension) };
  }

  readonly placeOf = (chartId: number) => walk(this.view.layout).find((node) => node.chart_id === chartId);

  shownCharts(): number[] {
    const { onlyChart } = this.options;
    const ids = onlyChart === undefined ? chartsAmong(shownNodes(this.view.layout, this.state.tabs)) : [onlyChart];
    return ids.filter((id) => this.chart(id));
  }

  /** The layout ids of the tabs that show, outermost first. */
  activeTabs(): string[] {
    return shownNodes(this.view.layout, this.state.tabs).flatMap((node) => (node.kind === 'tab' ? node.id : []));
  }

  /** What every request about this dashboard says. */
  request() {
    const { values, selections, tables } = this.state;
    const { urlParams, timeZone } = this.options;
    return { filters: values, cross_filters: selections, tables, url_params: urlParams, ...zoneOf(timeZone) };
  }

  /** Reads everything anew from the database: the charts that show now, and other charts and options when they do. */
  refresh(): void {
    const ids = this.view.charts.map((chart) => chart.id);
    this.set({ refreshes: this.state.refreshes + 1 });
    this.loader.refresh(ids, true);
  }

  /** Tells the server what may be asked next, so that it can build summaries. Nothing waits for it. */
  prepare(filter?: string): void {
    api.post(this.path('prepare'), { ...this.request(), charts: this.shownCharts(), filter }).catch(() => undefined);
  }

  /** Goes to a place as a whole, as Back and links do. Its values are taken as they are, and no event tells of it. */
  restore(place: Place): void {
    this.settler.cancel();
    this.set({ ...stateAt(this.view, place), drafts: {}, tables: {} });
    void this.settler.settle([]);
  }

  /** What a control does: it applies the value, or holds it until Apply. */
  change(filter: Filter, value: FilterValue): void {
    if (filter.is_instant) {
      this.setFilters({ [filter.id]: value });
      return;
    }
    const { [filter.id]: _, ...others } = this.state.drafts;
    const isApplied = sameValue(value, valueIn(this.state.values, filter));
    this.set({ drafts: isApplied ? others : { ...others, [filter.id]: value } });
  }

  /** Applies values at once. Null clears a filter, and undefined gives it its default. Unknown ids throw. */
  setFilters(changes: FilterValues): void {
    const filters = Object.keys(changes).map((id) => this.filter(id) ?? fail(`This dashboard has no filter '${id}'.`));
    const values = without({ ...this.state.values, ...changes }, (_, value) => value === undefined);
    const changed = filters.filter((filter) => !sameValue(valueIn(values, filter), valueIn(this.state.values, filter)));

    // A selection on a time axis means something else once the axis has another grain.
    const regrained = changed.filter((filter) => filter.kind.startsWith('time_')).flatMap((filter) => filter.charts);
    this.set({
      values,
      drafts: without(this.state.drafts, (id) => id in changes),
      selections: without(this.state.selections, (id) => regrained.includes(Number(id))),
      tables: onFirstPages(
        this.state.tables,
        changed.flatMap((filter) => filter.charts),
      ),
    });
    void this.settler.settle(changed.map((filter) => filter.id));
  }

  click(chartId: number, point: ChartPoint, additive: boolean): void {
    this.emit({ type: 'click', chartId, point });
    const chart = this.chart(chartId);
    if (chart?.cross_filter && point.length > 0) {
      this.select(chartId, afterClick(this.state.selections[chartId], selectedBy(chart, point), additive));
    }
  }

  select(chartId: number, selection: ChartSelection | undefined): void {
    const selections = without<Selections>({ ...this.state.selections, [chartId]: selection }, (_, value) => !value);
    this.set({
      selections,
      tables: {
        ...onFirstPages(
          this.state.tables,
          this.view.charts.map((chart) => chart.id),
        ),
        [chartId]: this.state.tables[chartId],
      },
    });
    this.changed('selections');
  }

  /** Back to the author's defaults. */
  reset(): void {
    const hadSelections = Object.keys(this.state.selections).length > 0;
    this.set({ selections: {}, tables: {} });
    this.setFilters(Object.fromEntries(this.view.filters.map((filter) => [filter.id, undefined])));
    if (hadSelections) {
      this.changed('selections');
    }
  }

  setTable(chartId: number, table: TableState): void {
    this.set({ tables: { ...this.state.tables, [chartId]: table } });
    this.loader.load();
  }

  /** Opens the tabs that hold a component, at any depth. False if there is no such component. */
  open(nodeId: string): boolean {
    const tabs = tabsTo(this.view.layout, nodeId);
    const before = this.activeTabs();
    this.set({ tabs: { ...this.state.tabs, ...tabs } });
    if (!sameValue(before, this.activeTabs())) {
      this.changed('tabs');
    }
    return tabs !== null;
  }

  /** Opens a component's tabs, scrolls to it and outlines it. Null is the filter bar. */
  goTo(nodeId: string | null, filterId?: string): void {
    if (nodeId === null || this.open(nodeId)) {
      this.set({ spot: { nodeId, filterId } });
    }
  }

  private changed(type: 'selections' | 'tabs'): void {
    this.loader.load();
    this.emit({ type });
  }
}

function fail(message: string): never {
  throw new Error(message);
}
