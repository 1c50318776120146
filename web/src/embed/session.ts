import { messageOf } from '../api/client';
import { DashboardStore, type FilterValues, fetchView, readAddress, readValue, valueIn } from '../dashboard';
import type { OrielFilters } from './element/types';
import type { Host } from './host';
import type { HostSettings } from './protocol';
import type { ThemeConfig } from './theme';

export interface FrameState {
  settings: HostSettings;
  themeConfig?: ThemeConfig;
  store?: DashboardStore;
  problems: string[];
  error?: unknown;
  isWaitingForToken: boolean;
  /** The host could not get a token for this viewer. */
  hasNoToken?: boolean;
}

/** The frame's one dashboard, from the host's first word on. The host may call before it has loaded. */
export class Session {
  state: FrameState;
  readonly #listeners = new Set<() => void>();
  #opening: Promise<DashboardStore | undefined> = Promise.resolve(undefined);
  /** It outlasts its place on screen, to hand its filters and tabs to the next. */
  #latest?: DashboardStore;
  /** What the host has set while no dashboard was there to take it. */
  #early: OrielFilters;

  constructor(
    private readonly host: Host,
    private readonly dashboardId: number,
    private readonly onOpen: (store: DashboardStore) => void,
  ) {
    const { filters = {}, ...settings } = host.element ?? {};
    this.#early = filters;
    this.state = { settings, problems: [], isWaitingForToken: false };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(change: Partial<FrameState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) {
      listener();
    }
  }

  /** Opens the dashboard anew, with the filters and tabs that it has now. Nothing of the earlier data stays on screen. */
  open(): void {
    this.set({ store: undefined, error: undefined, hasNoToken: false });
    const opening: Promise<DashboardStore | undefined> = this.#load(this.#latest)
      .then((loaded) => (opening === this.#opening ? this.#show(loaded) : this.#opening))
      .catch((error) => (opening === this.#opening ? this.#fail(error) : this.#opening));
    this.#opening = opening;
  }

  /** Takes the data off the screen, until a token comes and it is opened again. */
  close(): void {
    this.#opening = Promise.resolve(undefined);
    this.set({ store: undefined, hasNoToken: true, isWaitingForToken: false });
  }

  /** Throws if the dashboard could not be opened. */
  async store(): Promise<DashboardStore> {
    return (await this.#opening) ?? Promise.reject(this.state.error);
  }

  setFilters(filters: OrielFilters): void {
    const { store } = this.state;
    if (store) {
      store.setFilters(this.#valuesOf(store.view, filters));
    } else {
      this.#early = { ...this.#early, ...filters };
    }
  }

  /** Asks again for whatever failed, which a new token may mend. */
  retry(): void {
    const { store, error } = this.state;
    if (error) {
      this.open();
    } else if (store) {
      store.loader.refresh(
        store.shownCharts().filter((id) => store.state.data[id]?.error),
        false,
      );
    }
  }

  async #load(before?: DashboardStore) {
    const view = await fetchView(this.dashboardId);
    const address = await readAddress(view, new URLSearchParams(location.search));
    const kept = before && {
      values: before.state.values,
      selections: before.state.selections,
      tabs: before.activeTabs(),
    };
    return { view, place: { ...address, ...kept } };
  }

  #show({ view, place }: { view: DashboardStore['view']; place: Awaited<ReturnType<typeof readAddress>> }) {
    const { chart, timeZone } = this.state.settings;
    const given = Object.entries({ ...place.values, ...this.#valuesOf(view, this.#early) });
    const values = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    const store = new DashboardStore(view, {
      ...place,
      values,
      timeZone,
      onlyChart: chart === undefined ? undefined : chartNamed(view, chart),
    });
    this.#early = {};
    this.#latest = store;
    this.set({ store, problems: place.problems });
    if (place.anchor) {
      store.goTo(place.anchor);
    }
    this.onOpen(store);
    return store;
  }

  #fail(error: unknown): undefined {
    this.set({ error });
    this.host.emit('oriel-error', { message: messageOf(error) });
  }

  #valuesOf({ filters }: DashboardStore['view'], given: OrielFilters): FilterValues {
    const entries = Object.entries(given).flatMap(([key, value]) => {
      const filter = filters.find(({ id }) => id === key) ?? filters.find(({ name }) => name === key);
      if (!filter && value !== undefined) {
        const names = filters.map(({ name }) => name).join(', ');
        this.host.emit('oriel-error', { message: `This dashboard has no filter '${key}'. It has: ${names}.` });
      }
      return filter ? [[filter.id, value === undefined ? value : readValue(filter, value)] as const] : [];
    });
    return Object.fromEntries(entries);
  }
}

function chartNamed({ charts }: DashboardStore['view'], key: string): number {
  const chart = charts.find(({ id }) => `${id}` === key) ?? charts.find(({ name }) => name === key);
  if (!chart) {
    throw new Error(`This dashboard has no chart '${key}'. It has: ${charts.map(({ name }) => name).join(', ')}.`);
  }
  return chart.id;
}

export const filtersOf = ({ view, state }: DashboardStore): OrielFilters =>
  Object.fromEntries(view.filters.map((filter) => [filter.id, valueIn(state.values, filter)]));
