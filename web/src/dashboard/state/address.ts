import { api, messageOf } from '../../api/client';
import type { DashboardView } from '../model';
import type { Chrome } from './context';
import { type DataMask, fromDataMask, readValue, toDataMask } from './dataMask';
import { fromRison } from './rison';
import type { Place } from './state';
import type { DashboardStore } from './store';

/** The parameters that hold filters and tabs. */
export const stateParameters = [
  'native_filters',
  'native_filters_key',
  'permalink_key',
  'preselect_filters',
  'active_tabs',
];

/** Oriel's and Superset's own parameters. Every other one is for `url_param()`. */
const ownParameters = [...stateParameters, 'standalone', 'show_filters', 'expand_filters', 'uiConfig'];

export interface Address extends Place {
  urlParams: Record<string, string>;
  /** A layout id to go to. */
  anchor?: string;
  /** Why a part of the address has no effect. Show them: the charts hold more than the link meant. */
  problems: string[];
}

export interface Permalink {
  dashboardId: string;
  state: { dataMask?: DataMask; activeTabs?: string[]; anchor?: string; urlParams?: [string, string][] };
}

export const fetchView = (idOrSlug: string | number) =>
  api.get<DashboardView>(`dashboard/${encodeURIComponent(idOrSlug)}/view`);

export const fetchPermalink = (key: string) => api.get<Permalink>(`dashboard/permalink/${encodeURIComponent(key)}`);

export const templateParameters = (query: URLSearchParams) =>
  Object.fromEntries([...query].filter(([name]) => !ownParameters.includes(name)));

/** What a query string hides, in Superset's words. */
export function readChrome(query: URLSearchParams): Chrome {
  const isOff = (name: string) => /^(0|false)$/i.test(query.get(name) ?? '');
  return {
    hideTitle: Number(query.get('standalone')) >= 2,
    hideFilterBar: isOff('show_filters'),
    collapseFilterBar: isOff('expand_filters'),
    coverApp: Boolean(query.get('standalone')) && !isOff('standalone'),
  };
}

/** Reads the filters and tabs of a query string, in any of Superset's forms. It never fails; see `problems`. */
export async function readAddress(view: DashboardView, query: URLSearchParams): Promise<Address> {
  const problems: string[] = [];
  async function part<T>(name: string, read: (text: string) => T | Promise<T>): Promise<T | undefined> {
    const text = query.get(name);
    try {
      return text ? await read(text) : undefined;
    } catch (error) {
      problems.push(`The ${name} of this link cannot be used. ${messageOf(error)}`);
    }
  }

  const shared = (await part('permalink_key', fetchPermalink))?.state;
  const stored = await part('native_filters_key', async (key) => {
    const { value } = await api.get<{ value: string }>(`dashboard/${view.id}/filter_state/${encodeURIComponent(key)}`);
    return JSON.parse(value);
  });
  const written = await part('native_filters', (text) => (text.startsWith('{') ? JSON.parse(text) : fromRison(text)));
  const boxes = await part('preselect_filters', (text) => boxValues(view, JSON.parse(text)));
  const { values, selections, unknown } = fromDataMask(view, { ...shared?.dataMask, ...stored, ...written });
  if (unknown.length > 0) {
    problems.push(`This link sets filters that the dashboard does not have: ${unknown.join(', ')}.`);
  }
  return {
    values: { ...boxes, ...values },
    selections,
    tabs: query.get('active_tabs')?.split(',') ?? shared?.activeTabs ?? [],
    anchor: shared?.anchor ?? undefined,
    urlParams: { ...Object.fromEntries(shared?.urlParams ?? []), ...templateParameters(query) },
    problems,
  };
}

/** Stores what is on screen, and gives its short address. */
export async function makePermalink(store: DashboardStore, anchor?: string): Promise<{ key: string; url: string }> {
  const dataMask = toDataMask(store.view, store.state);
  const urlParams = Object.entries(store.options.urlParams ?? {});
  return api.post(store.path('permalink'), { dataMask, activeTabs: store.activeTabs(), anchor, urlParams });
}

/** Old links give a filter box's values by its chart id and then by column. */
function boxValues(view: DashboardView, boxes: Record<string, Record<string, unknown>>) {
  const fields = Object.entries(boxes).flatMap(([box, columns]) =>
    Object.entries(columns).map(([column, value]) => {
      const filter = view.filters.find(({ id }) => id === `${box}_${column}`);
      if (!filter) {
        throw new Error(`There is no filter box ${box} with the field '${column}'.`);
      }
      return [filter.id, readValue(filter, value)] as const;
    }),
  );
  return Object.fromEntries(fields);
}
