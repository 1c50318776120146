import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { everything } from '../draft';
import { useEditing } from '../editing';
import { filtersOf } from '../filters/config';
import { chartIdsIn, walk } from '../layout/position';
import { fetchRules } from './rules';

/** The ids of the filters whose scope holds none of the charts, as when its tab has been removed. */
export function useUnreachingFilters(): string[] {
  const { id, draft, position } = useEditing();
  const scopes = Object.fromEntries(filtersOf(draft).map(({ id, scope = everything }) => [id, { scope }]));
  const hasCharts = chartIdsIn(position).length > 0;
  const { data: rules = {} } = useQuery({
    // Sizes and names do not change what a rule reaches.
    queryKey: ['draft reach', id, scopes, walk(position).map((node) => node.children)],
    queryFn: () => fetchRules(id, position, scopes),
    enabled: hasCharts && filtersOf(draft).length > 0,
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
  });
  return hasCharts ? Object.keys(rules).filter((filter) => rules[filter]?.ticked.length === 0) : [];
}
