// Controls that hold one plain value.
import { MultiSelect, NumberInput, Select, Switch, TextInput } from '@mantine/core';
import { type ComponentProps, useState } from 'react';
import { type Choice, type Control, listOf } from '../../charts/controls';
import { takesGrain } from '../settings';
import { type InputProps, useEditing } from './editing';

export const captioned = ({ label, help }: Pick<Control, 'label' | 'help'>) => ({
  label,
  description: help,
  size: 'xs',
});

export function SwitchField({ control, value, onChange }: InputProps<'switch'>) {
  return (
    <Switch
      {...captioned(control)}
      checked={Boolean(value)}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  );
}

export function TextField({ control, value, onChange }: InputProps<'text'>) {
  return (
    <TextInput
      {...captioned(control)}
      value={String(value ?? '')}
      onChange={({ currentTarget }) => onChange(currentTarget.value, true)}
    />
  );
}

interface NumberBoxProps extends Omit<ComponentProps<typeof NumberInput>, 'value' | 'onChange'> {
  value: unknown;
  onChange: (value: number | null) => void;
}

/** Stores a number or null, and leaves what is half typed, such as "-" or "1.", on the screen. */
export function NumberBox({ value, onChange, ...props }: NumberBoxProps) {
  const [typed, setTyped] = useState<string | number>();
  const stored = typeof value === 'number' || typeof value === 'string' ? value : '';
  return (
    <NumberInput
      size="xs"
      hideControls
      {...props}
      value={typed ?? stored}
      onChange={(text) => {
        const number = text === '' || !Number.isFinite(Number(text)) ? null : Number(text);
        setTyped(typeof text === 'number' ? undefined : `${text}`);
        onChange(number);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function NumberField({ control, value, onChange }: InputProps<'number'>) {
  const { min, max, step } = control;
  return (
    <NumberBox
      {...captioned(control)}
      {...{ min, max, step }}
      value={value}
      onChange={(number) => onChange(number, true)}
    />
  );
}

export function ChoiceInput({ control, value, onChange }: InputProps<'select'>) {
  const { params } = useEditing();
  const [search, setSearch] = useState('');
  const listed = typeof control.choices === 'function' ? control.choices(params) : control.choices;
  const keyOf = (each: unknown) => `=${each ?? ''}`;

  // What is stored is always shown, also if an import brought a value that is not on the list.
  const typed = control.free && search.trim() && !listed.some(({ label }) => label === search) ? [search.trim()] : [];
  const isNumeric = listed.some((choice) => typeof choice.value === 'number');
  const others = [...listOf(value), ...typed].map(
    (each): Choice => ({
      value: isNumeric && /^\d+$/.test(String(each)) ? Number(each) : String(each),
      label: String(each),
    }),
  );
  const choices = new Map<string, Choice>();
  for (const choice of [...listed, ...others]) {
    choices.set(keyOf(choice.value), choices.get(keyOf(choice.value)) ?? choice);
  }
  const shared = {
    ...captioned(control),
    data: [...choices].map(([key, { label }]) => ({ value: key, label })),
    searchable: control.free || choices.size > 12,
    selectFirstOptionOnChange: control.free,
    nothingFoundMessage: 'Nothing to choose',
    onSearchChange: setSearch,
  };
  if (control.multiple) {
    return (
      <MultiSelect
        {...shared}
        value={listOf(value).map(keyOf)}
        onChange={(keys) => onChange(keys.map((key) => choices.get(key)?.value))}
      />
    );
  }
  const canBeEmpty = !control.required && control.fallback === undefined && !choices.has(keyOf(null));
  return (
    <Select
      {...shared}
      allowDeselect={false}
      clearable={canBeEmpty}
      clearButtonProps={{ 'aria-label': `Clear ${control.label}` }}
      placeholder={control.free ? 'Choose or type' : 'None'}
      value={choices.has(keyOf(value)) ? keyOf(value) : null}
      onChange={(key) => onChange(choices.get(key ?? '')?.value ?? null)}
    />
  );
}

const grains: Choice[] = Object.entries({
  '': 'As stored',
  PT1S: 'Second',
  PT1M: 'Minute',
  PT5M: '5 minutes',
  PT10M: '10 minutes',
  PT15M: '15 minutes',
  PT30M: '30 minutes',
  PT1H: 'Hour',
  PT6H: '6 hours',
  P1D: 'Day',
  P1W: 'Week',
  '1969-12-28T00:00:00Z/P1W': 'Week starting Sunday',
  '1969-12-29T00:00:00Z/P1W': 'Week starting Monday',
  P1M: 'Month',
  P3M: 'Quarter',
  P1Y: 'Year',
}).map(([code, label]) => ({ value: code || null, label }));

export function GrainInput({ control, ...props }: InputProps<'grain'>) {
  const { dataset, params } = useEditing();
  return (
    takesGrain(params, dataset) && <ChoiceInput {...props} control={{ ...control, kind: 'select', choices: grains }} />
  );
}
