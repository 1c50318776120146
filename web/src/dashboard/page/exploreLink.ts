import { api } from '../../api/client';
import type { FilteredChart } from '../../api/schema';
import { hashOf } from '../../explore/link';
import { toast } from '../../ui/toast';
import type { DashboardStore } from '../state/store';

/** The address of a chart in Explore. The dashboard's filters come along as unsaved changes, which Undo takes off. */
export async function exploreLink(store: DashboardStore, chartId: number): Promise<string> {
  const page = `/explore?${new URLSearchParams({ ...store.options.urlParams, slice_id: `${chartId}` })}`;
  if (!store.state.data[chartId]?.indicators.some(({ state }) => state === 'applied')) {
    return page;
  }
  const { left_out, ...draft } = await api.post<FilteredChart>(
    store.path(`charts/${chartId}/settings`),
    store.request(),
  );
  const names = left_out.map((id) => `“${(store.filter(id) ?? store.chart(Number(id)))?.name}”`);
  if (names.length > 0) {
    toast.failed(new Error(`Explore shows this chart without the selection in ${names.join(' and ')}.`));
  }
  return page + hashOf(draft);
}
