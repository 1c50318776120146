// Controls that hold settings for several of the chart's columns.
import { Input, SegmentedControl, Select, Stack } from '@mantine/core';
import { type ComponentType, useState } from 'react';
import { listOf } from '../../charts/controls';
import { describeItem, fieldsOf } from '../items';
import { isVisible } from '../settings';
import classes from './controls.module.css';
import { type InputProps, recordOf, useEditing } from './editing';
import { captioned } from './plain';
import { Well } from './Well';

type Order = [column: string, ascending: boolean];

function readOrder(text: unknown): Order[] {
  try {
    const [column, ascending] = typeof text === 'string' ? JSON.parse(text) : text;
    return [[String(column), Boolean(ascending)]];
  } catch {
    return [];
  }
}

export function OrderingInput({ control, value, onChange }: InputProps<'ordering'>) {
  const { dataset } = useEditing();
  return (
    <Well<Order>
      name={control.key}
      label={control.label}
      help={control.help}
      noun="an order"
      multiple
      items={listOf(value).flatMap(readOrder)}
      fields={fieldsOf(dataset).columns}
      fromField={({ name, kind }) => [name, kind === 'text']}
      describe={([column, ascending]) => {
        const look = describeItem(column, 'column', dataset);
        return { ...look, title: `${look.title}, ${ascending ? 'ascending' : 'descending'}` };
      }}
      isReady={() => true}
      editor={([column, ascending], change) => (
        <SegmentedControl
          size="xs"
          aria-label="Direction"
          data={['Ascending', 'Descending']}
          value={ascending ? 'Ascending' : 'Descending'}
          onChange={(direction) => change([column, direction === 'Ascending'])}
        />
      )}
      onChange={(orders) => onChange(orders.map((order) => JSON.stringify(order)))}
    />
  );
}

export function PerColumnInput({
  control,
  value,
  onChange,
  input: Field,
}: InputProps<'perColumn'> & { input: ComponentType<InputProps> }) {
  const columns = control.columns(useEditing().params);
  const [chosen, choose] = useState<string | null>(null);
  const column = columns.find((name) => name === chosen) ?? columns[0];
  const all = recordOf(value);
  if (column === undefined) {
    return null;
  }
  const own = recordOf(all[column]);
  return (
    <Input.Wrapper {...captioned(control)} labelElement="div">
      <Stack gap={12} mb={2} className={classes.group}>
        <Select
          size="xs"
          aria-label={`${control.label}: column`}
          variant="filled"
          allowDeselect={false}
          data={columns}
          value={column}
          onChange={choose}
        />
        {control.controls
          .filter((inner) => isVisible(inner, own))
          .map((inner) => (
            <Field
              key={`${column} ${inner.key}`}
              control={inner}
              value={own[inner.key]}
              onChange={(next, isTyping) => onChange({ ...all, [column]: { ...own, [inner.key]: next } }, isTyping)}
            />
          ))}
      </Stack>
    </Input.Wrapper>
  );
}
