import { Button } from '@mantine/core';
import { useRef } from 'react';
import { api } from '../../api/client';
import type { Filter, FilterOptions } from '../model';
import { useDashboard, useDashboardState } from '../state/context';
import { valueIn } from '../state/state';
import type { DashboardStore } from '../state/store';
import { FilterControl, type OptionSource } from './FilterControl';
import classes from './places.module.css';
import { zoneOf } from './timeRanges';

/** Handlers that light up a filter's reach while it has the focus. */
export const lighting = (store: DashboardStore, id: string) => ({
  onFocus: () => store.state.lit !== id && store.set({ lit: id }),
  onBlur: () => store.set({ lit: null }),
});

/** A filter's control, tied to the dashboard. */
export function BoundFilter({ filter, look }: { filter: Filter; look: 'field' | 'pill' }) {
  const { store } = useDashboard();
  const values = useDashboardState((state) => state.values);
  const drafts = useDashboardState((state) => state.drafts);
  const refreshes = useDashboardState((state) => state.refreshes);
  const refreshesSeen = useRef(0);
  const isSpot = useDashboardState((state) => state.spot?.filterId === filter.id);

  // A parent that waits for Apply already narrows the options, or its child could not be chosen in the same go.
  const shown = { ...values, ...drafts };
  const filters = Object.fromEntries(Object.entries(shown).filter(([id]) => filter.ancestor_ids.includes(id)));
  const body = { filter: filter.id, filters, url_params: store.options.urlParams, ...zoneOf(store.options.timeZone) };
  const options: OptionSource = {
    key: [store.id, refreshes, body],
    load: async (search, signal) => {
      const force = refreshesSeen.current < refreshes;
      const loaded = await api.post<FilterOptions>(store.path('options'), { ...body, search, force }, { signal });
      refreshesSeen.current = refreshes;
      return loaded;
    },
  };

  return (
    <div
      {...lighting(store, filter.id)}
      className={classes.filter}
      data-filter={filter.id}
      data-highlighted={isSpot || undefined}
    >
      <FilterControl
        filter={filter}
        look={look}
        value={valueIn(shown, filter)}
        isPending={Object.hasOwn(drafts, filter.id)}
        options={options}
        timeZone={store.options.timeZone}
        onChange={(value) => store.change(filter, value)}
        onOpenChange={(opened) => opened && store.prepare(filter.id)}
      />
    </div>
  );
}

/** Applies what waits in one box, or in the bar. It is absent where every filter applies at once. */
export function ApplyButton({ filters }: { filters: Filter[] }) {
  const { store } = useDashboard();
  const drafts = useDashboardState((state) => state.drafts);
  const waiting = Object.entries(drafts).filter(([id]) => filters.some((filter) => filter.id === id));
  return (
    filters.some((filter) => !filter.is_instant) && (
      <Button
        className={classes.apply}
        disabled={waiting.length === 0}
        data-waiting={waiting.length > 0 || undefined}
        onClick={() => store.setFilters(Object.fromEntries(waiting))}
      >
        Apply
      </Button>
    )
  );
}
