import { MultiSelect, Pill, Select, SimpleGrid, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { messageOf } from '../../api/client';
import { useEditing } from '../editing';
import { fetchOptions } from '../preview';
import { columnOf, type FilterConfig, nameOf, type OptionCondition, possibleParents, withEntry } from './config';
import { useDataset } from './datasets';
import type { FieldProps } from './FilterDialog';

const byValue = '';
const bothEnds = 'both';

/** Which options a filter offers, and in what order. */
export function OptionFields({ filter, set }: FieldProps) {
  const parents = possibleParents(useEditing().draft, filter.id);
  const controls = filter.controlValues ?? {};
  const conditions = filter.adhoc_filters ?? [];
  const sql = conditions.find(({ expressionType }) => expressionType === 'SQL');
  const fault = useFaultOfOptions(filter, sql?.sqlExpression ?? '');
  const others = conditions.filter((condition) => condition !== sql);
  const setSql = (sqlExpression: string) =>
    set({
      adhoc_filters: [...(sqlExpression ? [{ expressionType: 'SQL', clause: 'WHERE', sqlExpression }] : []), ...others],
    });

  return (
    <>
      <MultiSelect
        label="Depends on"
        description="Only the values that go with those filters’ values are offered, such as the cities of a country."
        placeholder={parents.length === 0 ? 'There is no other filter yet' : undefined}
        disabled={parents.length === 0}
        data={parents.map((parent) => ({ value: parent.id, label: nameOf(parent) }))}
        value={(filter.cascadeParentIds ?? []).filter((id) => parents.some((parent) => parent.id === id))}
        onChange={(cascadeParentIds) => set({ cascadeParentIds })}
      />
      {filter.filterType === 'filter_select' ? (
        <Order filter={filter} set={set} />
      ) : (
        <Select
          label="Readers set"
          allowDeselect={false}
          data={[
            { value: bothEnds, label: 'A minimum and a maximum' },
            { value: '0', label: 'A minimum' },
            { value: '2', label: 'A maximum' },
            { value: '1', label: 'One exact number' },
          ]}
          value={controls.enableSingleValue?.toString() ?? bothEnds}
          onChange={(ends) =>
            set({
              controlValues: { ...controls, enableSingleValue: ends === bothEnds ? undefined : Number(ends) },
              defaultDataMask: {},
            })
          }
        />
      )}
      <Textarea
        label="Offer only the values of rows where"
        description="A condition in SQL. It narrows the list, and does not touch the charts."
        placeholder="status <> 'closed'"
        autosize
        maxRows={6}
        spellCheck={false}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        error={fault}
        value={sql?.sqlExpression ?? ''}
        onChange={(event) => setSql(event.currentTarget.value)}
      />
      {others.length > 0 && (
        <Pill.Group>
          {others.map((condition) => (
            <Pill
              key={inWords(condition)}
              withRemoveButton
              removeButtonProps={{ 'aria-label': `Remove ${inWords(condition)}`, 'aria-hidden': false, tabIndex: 0 }}
              onRemove={() => set({ adhoc_filters: conditions.filter((other) => other !== condition) })}
            >
              {inWords(condition)}
            </Pill>
          ))}
        </Pill.Group>
      )}
    </>
  );
}

/** Tries a condition once its author pauses, or readers would be the first to meet a mistake in it. */
function useFaultOfOptions(filter: FilterConfig, condition: string) {
  const { id, draft } = useEditing();
  const [paused] = useDebouncedValue(condition, 700);
  const { error } = useQuery({
    queryKey: ['draft condition', id, filter.targets, condition],
    queryFn: ({ signal }) => fetchOptions(id, withEntry(draft, filter), filter.id, '', signal),
    enabled: condition !== '' && condition === paused && columnOf(filter) !== undefined,
  });
  return error && messageOf(error);
}

const inWords = ({ sqlExpression, subject, operator, comparator }: OptionCondition) =>
  sqlExpression ?? [subject, operator, [comparator].flat().join(', ')].join(' ');

function Order({ filter, set }: FieldProps) {
  const metrics = useDataset(filter.targets?.[0]?.datasetId).data?.metrics ?? [];
  const controls = filter.controlValues ?? {};
  const metric = filter.sortMetric ?? controls.sortMetric ?? byValue;
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      <Select
        label="Sort by"
        allowDeselect={false}
        placeholder="A metric of its own"
        data={[
          { value: byValue, label: 'The value' },
          ...metrics.map(({ metric_name: name, verbose_name: label }) => ({ value: name, label: label || name })),
        ]}
        value={typeof metric === 'string' ? metric : null}
        onChange={(name) => set({ sortMetric: name || null, controlValues: { ...controls, sortMetric: undefined } })}
      />
      <Select
        label="Order"
        allowDeselect={false}
        data={['Ascending', 'Descending']}
        value={controls.sortAscending === false ? 'Descending' : 'Ascending'}
        onChange={(order) => set({ controlValues: { ...controls, sortAscending: order === 'Ascending' } })}
      />
    </SimpleGrid>
  );
}
