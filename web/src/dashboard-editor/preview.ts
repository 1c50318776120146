import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../api/client';
import { postLines } from '../api/ndjson';
import { zoneOf } from '../dashboard/filters/timeRanges';
import type { ChartLine, DashboardView, FilterOptions } from '../dashboard/model';
import { askTogether } from './batch';
import type { Draft } from './draft';
import { useEditing } from './editing';
import { ancestorsOf, chartIdsIn, type LayoutNode, toStored } from './layout/position';

// The server reads a draft with the code that reads a saved dashboard, so the editor shows what viewers will get.

const bodyOf = ({ position, metadata }: Draft) => ({ position: toStored(position, ''), metadata, ...zoneOf() });

// A chart is edited in another tab, and its author comes back to see it in place.
const previewing = { placeholderData: keepPreviousData, staleTime: 10_000, refetchOnWindowFocus: 'always' } as const;

export function fetchView(id: number, draft: Draft, signal: AbortSignal): Promise<DashboardView> {
  return api.post<DashboardView>(`dashboard/${id}/draft/view`, bodyOf(draft), { signal });
}

export function fetchOptions(id: number, draft: Draft, filter: string, search: string, signal: AbortSignal) {
  const body = { ...bodyOf(draft), filter, search };
  return api.post<FilterOptions>(`dashboard/${id}/draft/options`, body, { signal });
}

/** For the charts' looks and datasets, which moving and resizing do not change. */
export function useDraftView() {
  const { id, draft } = useEditing();
  return useQuery({
    queryKey: ['draft view', id, chartIdsIn(draft.position).sort()],
    queryFn: ({ signal }) => fetchView(id, draft, signal),
    ...previewing,
  });
}

export const useDraftChart = (node: LayoutNode) =>
  useDraftView().data?.charts.find(({ id }) => id === node.meta.chartId);

/** The datasets of the dashboard's charts, the most used first. */
export function useChartDatasets(): number[] {
  const ids = useDraftView().data?.charts.flatMap((chart) => chart.dataset_id ?? []) ?? [];
  return [...Map.groupBy(ids, (id) => id)].sort(([, a], [, b]) => b.length - a.length).map(([id]) => id);
}

/** A chart's rows under the defaults of the filters, which its tabs can bring into scope. */
export function useChartLine({ id: nodeId, meta: { chartId = 0 } }: LayoutNode) {
  const { id, draft } = useEditing();
  const tabs = ancestorsOf(draft.position, nodeId).flatMap((node) => (node.type === 'TAB' ? node.id : []));
  return useQuery({
    queryKey: ['draft data', id, chartId, tabs, draft.metadata.native_filter_configuration],
    queryFn: ({ signal }) =>
      askTogether(chartId, signal, (charts, signal) =>
        postLines<ChartLine>(`dashboard/${id}/draft/data`, { ...bodyOf(draft), charts }, { signal }),
      ),
    ...previewing,
  });
}

export function useHtmlOf(text: string) {
  const { id } = useEditing();
  return useQuery({
    queryKey: ['draft text', text],
    queryFn: async ({ signal }) =>
      (await api.post<{ result: string }>(`dashboard/${id}/draft/text`, { text }, { signal })).result,
    staleTime: Number.POSITIVE_INFINITY,
  });
}
