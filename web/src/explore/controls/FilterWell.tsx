import { Anchor, Box, Checkbox, Group, Select, TextInput } from '@mantine/core';
import { listOf } from '../../charts/controls';
import { FilterControl } from '../../dashboard/filters/FilterControl';
import { TimePicker } from '../../dashboard/pickers/TimePicker';
import { findColumn } from '../../datasets/model';
import { defaultLocale, type Value } from '../../format';
import {
  anyTime,
  describeFilter,
  type Filter,
  filterOn,
  isComplete,
  operandOf,
  operatorsFor,
  operatorWords,
  typedValue,
} from '../filters';
import { type Field, fieldsOf } from '../items';
import { type InputProps, useEditing } from './editing';
import { FieldSelect, inPlace, ModeSwitch, SqlField } from './parts';
import { ValueList } from './ValueList';
import { Well } from './Well';

const blank: Filter = { expressionType: 'SQL', clause: 'WHERE', sqlExpression: '' };

const timeRange = { name: 'Time range', kind: 'time' } as const;
const rangeIn = (stored: unknown) => (typeof stored === 'string' && stored !== anyTime ? stored : null);

export function FilterWell({ control, value, onChange }: InputProps<'filters'>) {
  const { dataset, params, setParams } = useEditing();
  const fields = useFilterFields();
  const fieldOf = (filter: Filter) => fields.find(({ name }) => name === filter.subject);
  return (
    <>
      <Well<Filter>
        name={control.key}
        label={control.label}
        help={control.help}
        noun="a filter"
        multiple
        items={listOf(value) as Filter[]}
        fields={fields}
        // A time filter is complete as it starts, but whoever adds one wants to set it.
        fromField={(field) => ({ ...filterOn(field), comparator: null })}
        blank={blank}
        describe={(filter) => ({
          title: describeFilter(filter, dataset),
          kind: filter.expressionType === 'SQL' ? 'sql' : (fieldOf(filter)?.kind ?? 'text'),
          isMissing: filter.expressionType !== 'SQL' && Boolean(filter.subject) && !fieldOf(filter),
        })}
        isReady={isComplete}
        editor={(filter, change, apply) => (
          <FilterEditor filter={filter} fields={fields} field={fieldOf(filter)} onChange={change} onApply={apply} />
        )}
        onChange={onChange}
      />
      {/* Older charts keep their time range apart from their filters. */}
      {typeof params.time_range === 'string' && control.key === 'adhoc_filters' && (
        <FilterControl
          filter={timeRange}
          value={rangeIn(params.time_range)}
          onChange={(range) => setParams({ ...params, time_range: range ?? anyTime })}
        />
      )}
    </>
  );
}

/** The dataset's columns, and the names that its template reads filters on, though it may not output them. */
function useFilterFields(): Field[] {
  const { dataset } = useEditing();
  const read = [...(dataset.sql ?? '').matchAll(/(filter_values|get_filters|get_time_filter)\(\s*(['"])(.+?)\2/g)];
  const inner = new Map(
    read.map(([, macro, , name = '']): [string, Field] => [
      name,
      { name, title: name, kind: macro === 'get_time_filter' ? 'time' : 'text' },
    ]),
  );
  return [...fieldsOf(dataset).columns, ...[...inner.values()].filter(({ name }) => !findColumn(dataset, name))];
}

interface EditorProps {
  filter: Filter;
  fields: Field[];
  field?: Field;
  onChange: (filter: Filter) => void;
  onApply: (filter: Filter) => void;
}

function FilterEditor({ filter, fields, field, onChange, onApply }: EditorProps) {
  const isSql = filter.expressionType === 'SQL';
  const operand = operandOf(filter.operator);
  const set = (change: Partial<Filter>) => onChange({ ...filter, ...change });
  const operators = [...new Set([...operatorsFor(field?.kind ?? 'text'), filter.operator ?? 'IN'])];
  const mode = (
    <ModeSwitch
      isSql={isSql}
      onChange={(toSql) => set({ expressionType: toSql ? 'SQL' : 'SIMPLE', clause: 'WHERE' })}
    />
  );
  if (isSql) {
    const isHaving = filter.clause === 'HAVING';
    return (
      <>
        {mode}
        <SqlField
          example={isHaving ? 'SUM(amount) > 1000' : 'amount > 100 OR is_rush'}
          value={filter.sqlExpression}
          onChange={(sqlExpression) => set({ sqlExpression })}
        />
        <Checkbox
          size="xs"
          label="Filter the groups, not the rows (HAVING)"
          checked={isHaving}
          onChange={() => set({ clause: isHaving ? 'WHERE' : 'HAVING' })}
        />
      </>
    );
  }
  return (
    <>
      {mode}
      <Group gap={8} grow>
        <FieldSelect label="Column" fields={fields} value={field} onChange={(next) => onChange(filterOn(next))} />
        {field && (
          <Select
            label="Condition"
            size="xs"
            allowDeselect={false}
            comboboxProps={inPlace}
            data={operators.map((value) => ({ value, label: operatorWords[value] ?? value }))}
            value={filter.operator}
            onChange={(operator) =>
              set({ operator, comparator: operandOf(operator) === operand ? filter.comparator : null })
            }
          />
        )}
      </Group>
      {field && operand === 'list' && (
        <ValueList
          key={field.name}
          field={field}
          values={listOf(filter.comparator) as Value[]}
          onChange={(comparator) => set({ comparator })}
        />
      )}
      {field && operand === 'range' && (
        <>
          <Box m={-12} fz="sm">
            <TimePicker
              filter={timeRange}
              locale={defaultLocale}
              value={rangeIn(filter.comparator)}
              onChange={(range) => onApply({ ...filter, comparator: range ?? anyTime })}
              onDone={() => {}}
            />
          </Box>
          {filter.comparator !== anyTime && (
            <Anchor
              component="button"
              size="xs"
              w="fit-content"
              onClick={() => onApply({ ...filter, comparator: anyTime })}
            >
              Any time, unless a dashboard sets a range
            </Anchor>
          )}
        </>
      )}
      {field && (operand === 'one' || operand === 'pattern') && (
        <TextInput
          label="Value"
          size="xs"
          data-autofocus
          description={operand === 'pattern' && '% stands for any text, as in %berg%.'}
          inputMode={field.kind === 'number' ? 'decimal' : undefined}
          value={String(filter.comparator ?? '')}
          onChange={({ currentTarget }) => set({ comparator: typedValue(currentTarget.value, field.kind) })}
        />
      )}
    </>
  );
}
