import { type Chrome, type DashboardStore, makePermalink, readChrome, toDataMask } from '../dashboard';
import { neededHeight } from './height';
import type { Host } from './host';
import type { Session } from './session';
import type { ThemeConfig } from './theme';

// What Superset's SDK expects of a frame.

const query = new URLSearchParams(location.search);
const hasFlag = (bit: number) => (Number(query.get('uiConfig')) & bit) !== 0;
const { hideTitle, hideFilterBar, collapseFilterBar } = readChrome(query);

export const chromeInAddress: Chrome = {
  hideTitle: hasFlag(1) || hideTitle,
  hideTabs: hasFlag(2),
  hideChartControls: hasFlag(8),
  hideFilterBar,
  collapseFilterBar,
};

const maskOf = (store: DashboardStore) => toDataMask(store.view, store.state);

export const supersetMethods = (host: Host, session: Session, content: HTMLElement) => ({
  getScrollSize: () => ({ width: document.body.scrollWidth, height: neededHeight(content) }),
  getActiveTabs: async () => (await session.store()).activeTabs(),
  getDataMask: async () => maskOf(await session.store()),

  async getDashboardPermalink(args?: { anchor?: string }) {
    const { key, url } = await makePermalink(await session.store(), args?.anchor || undefined);
    const own = await host.get('resolvePermalinkUrl', { key });
    return typeof own === 'string' && own ? own : url;
  },

  async getChartStates() {
    const tables = Object.entries((await session.store()).state.tables).filter(([, state]) => state);
    return Object.fromEntries(tables.map(([id, state]) => [id, { chartId: Number(id), state }]));
  },

  async getChartDataPayloads(args?: { chartId?: number }) {
    const store = await session.store();
    const charts = store.view.charts.filter(({ id }) => id === (args?.chartId ?? id));
    return Object.fromEntries(charts.map(({ id }) => [id, { ...store.request(), charts: [id] }]));
  },

  setThemeConfig: ({ themeConfig }: { themeConfig: ThemeConfig }) => session.set({ themeConfig }),
  setThemeMode: ({ mode }: { mode: string }) => session.set({ settings: { ...session.state.settings, theme: mode } }),
});

export function reportDataMasks(host: Host, store: DashboardStore): void {
  const report = (cause?: string) =>
    host.emit('observeDataMask', {
      ...maskOf(store),
      nativeFiltersChanged: cause === 'filters',
      crossFiltersChanged: cause === 'selections',
    });
  if (hasFlag(16)) {
    report();
    store.on(({ type }) => (type === 'filters' || type === 'selections') && report(type));
  }
}
