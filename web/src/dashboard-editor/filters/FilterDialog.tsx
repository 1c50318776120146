import { Select, SimpleGrid, Switch, Tabs, TextInput } from '@mantine/core';
import { useState } from 'react';
import { FormDialog, FormTabs } from '../../ui/FormDialog';
import { useEditing } from '../editing';
import { useChartDatasets } from '../preview';
import {
  boxOf,
  columnOf,
  type FilterConfig,
  filtersOf,
  hasColumn,
  hasDataset,
  kinds,
  nameOf,
  placesOf,
  withEntry,
} from './config';
import { DefaultField } from './DefaultField';
import { MappingFields } from './MappingFields';
import { OptionFields } from './OptionFields';
import { SourceFields } from './SourceFields';
import { ValueRules } from './ValueRules';

export interface FieldProps {
  filter: FilterConfig;
  set: (change: Partial<FilterConfig>) => void;
}

const bar = 'bar';

export function FilterDialog({ initial, onClose }: { initial: FilterConfig; onClose: () => void }) {
  const { draft, change } = useEditing();
  const [mostUsed] = useChartDatasets();
  const [edited, setEdited] = useState(initial);
  const [tab, setTab] = useState<string | null>('general');
  const [wasSubmitted, setWasSubmitted] = useState(false);
  const isNew = !filtersOf(draft).some(({ id }) => id === initial.id);
  const needsDataset = hasDataset(edited) && edited.targets?.[0]?.datasetId === undefined;
  const filter = needsDataset ? { ...edited, targets: [{ ...edited.targets?.[0], datasetId: mostUsed }] } : edited;
  const fields: FieldProps = { filter, set: (part) => setEdited({ ...filter, ...part }) };
  const lacksColumn = hasColumn(filter) && !columnOf(filter);

  const submit = () => {
    setWasSubmitted(true);
    if (lacksColumn) {
      setTab('general');
    } else {
      change((old) => withEntry(old, { ...filter, name: nameOf(filter) }));
      onClose();
    }
  };
  const setKind = (filterType: string) =>
    fields.set({ filterType, targets: [{}], controlValues: {}, defaultDataMask: {}, cascadeParentIds: [] });

  return (
    <FormDialog
      title={isNew ? 'Add a filter' : `Filter “${nameOf(initial)}”`}
      submit={isNew ? 'Add' : 'Apply'}
      size={640}
      onSubmit={submit}
      onClose={onClose}
    >
      <FormTabs value={tab} onChange={setTab}>
        {hasColumn(filter) && (
          <Tabs.List>
            <Tabs.Tab value="general">General</Tabs.Tab>
            <Tabs.Tab value="options">Options</Tabs.Tab>
            <Tabs.Tab value="mapping" disabled={lacksColumn}>
              Other datasets
            </Tabs.Tab>
          </Tabs.List>
        )}
        <Tabs.Panel value="general">
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <Select
              label="Kind"
              allowDeselect={false}
              data={Object.entries(kinds).map(([value, label]) => ({ value, label }))}
              value={filter.filterType}
              onChange={(kind) => kind && setKind(kind)}
            />
            <TextInput
              data-autofocus
              label="Name"
              placeholder={nameOf({ ...filter, name: '' })}
              maxLength={200}
              value={filter.name ?? ''}
              onChange={(event) => fields.set({ name: event.currentTarget.value })}
            />
            {hasDataset(filter) && <SourceFields {...fields} showsLack={wasSubmitted} />}
            <Select
              label="Place"
              allowDeselect={false}
              data={placesOf(draft).map(({ boxId, title }) => ({
                value: boxId ?? bar,
                label: boxId ? `In the box “${title}”` : title,
              }))}
              value={boxOf(filter, draft.position) ?? bar}
              onChange={(place) => fields.set({ filterBox: place === bar ? null : place })}
            />
            <TextInput
              label="Help for readers"
              maxLength={1000}
              value={filter.description ?? ''}
              onChange={(event) => fields.set({ description: event.currentTarget.value })}
            />
          </SimpleGrid>
          {!lacksColumn && !filter.controlValues?.defaultToFirstItem && <DefaultField {...fields} />}
          <SimpleGrid cols={{ base: 1, sm: 2 }} verticalSpacing="sm">
            <ValueRules {...fields} />
            <Switch
              label="Wait for Apply"
              checked={filter.isInstant === false}
              onChange={(event) => fields.set({ isInstant: !event.currentTarget.checked })}
            />
          </SimpleGrid>
        </Tabs.Panel>
        <Tabs.Panel value="options">
          <OptionFields {...fields} />
        </Tabs.Panel>
        <Tabs.Panel value="mapping">
          <MappingFields {...fields} />
        </Tabs.Panel>
      </FormTabs>
    </FormDialog>
  );
}
