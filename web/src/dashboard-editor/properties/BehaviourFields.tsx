import { Select, SimpleGrid, Switch } from '@mantine/core';
import type { Metadata } from '../draft';
import { useEditing } from '../editing';
import type { PropertyProps } from './PropertiesDialog';

const intervals = new Map([
  [0, 'Off'],
  [30, 'Every 30 seconds'],
  [60, 'Every minute'],
  [300, 'Every 5 minutes'],
  [1800, 'Every 30 minutes'],
  [3600, 'Every hour'],
]);

/** What the dashboard does for its readers. */
export function BehaviourFields({ draft: { metadata }, set }: PropertyProps) {
  const setMetadata = (change: Partial<Metadata>) => set({ metadata: { ...metadata, ...change } });
  // An imported dashboard can have any interval.
  const stored = useEditing().draft.metadata.refresh_frequency ?? 0;
  const choices = intervals.has(stored) ? [...intervals] : [...intervals, [stored, `Every ${stored} seconds`] as const];
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Select
          label="Filter bar"
          placeholder="Automatic"
          clearable
          clearButtonProps={{ 'aria-label': 'Place the filter bar automatically' }}
          data={[
            { value: 'HORIZONTAL', label: 'Above the charts' },
            { value: 'VERTICAL', label: 'Beside the charts' },
          ]}
          value={metadata.filter_bar_orientation ?? null}
          onChange={(value) => setMetadata({ filter_bar_orientation: value ?? undefined })}
        />
        <Select
          label="Refresh by itself"
          allowDeselect={false}
          data={choices.map(([seconds, label]) => ({ value: String(seconds), label }))}
          value={String(metadata.refresh_frequency ?? 0)}
          onChange={(value) => setMetadata({ refresh_frequency: Number(value) })}
        />
      </SimpleGrid>
      <Switch
        label="A click on a chart filters the others"
        checked={metadata.cross_filters_enabled ?? true}
        onChange={(event) => setMetadata({ cross_filters_enabled: event.currentTarget.checked })}
      />
      <Switch
        label="Readers may drill to rows and by other columns"
        checked={metadata.drill_enabled ?? true}
        onChange={(event) => setMetadata({ drill_enabled: event.currentTarget.checked })}
      />
      <Switch
        label="Guests may drill to every column"
        description="Otherwise those without access to a dataset see only the columns that this dashboard shows."
        disabled={metadata.drill_enabled === false}
        checked={metadata.drill_all_columns ?? false}
        onChange={(event) => setMetadata({ drill_all_columns: event.currentTarget.checked })}
      />
    </>
  );
}
