import type { ComponentType } from 'react';
import type { Control } from '../../charts/controls';
import { BoundsInput, ColorField, CurrencyInput, FixedOrMetricInput, PositionInput } from './compound';
import type { InputProps } from './editing';
import { FilterWell } from './FilterWell';
import { ItemWell } from './ItemWell';
import { OrderingInput, PerColumnInput } from './lists';
import { ChoiceInput, GrainInput, NumberField, SwitchField, TextField } from './plain';
import { RulesInput } from './RulesInput';

const inputs: { [Kind in Control['kind']]: ComponentType<InputProps<Kind>> } = {
  column: ItemWell,
  metric: ItemWell,
  filters: FilterWell,
  grain: GrainInput,
  select: ChoiceInput,
  switch: SwitchField,
  text: TextField,
  number: NumberField,
  bounds: BoundsInput,
  currency: CurrencyInput,
  color: ColorField,
  ordering: OrderingInput,
  position: PositionInput,
  fixedOrMetric: FixedOrMetricInput,
  rules: RulesInput,
  perColumn: (props) => <PerColumnInput {...props} input={ControlInput} />,
};

/** The input for any of a chart type's controls. */
export function ControlInput({ control, value, onChange }: InputProps) {
  const Input = inputs[control.kind] as ComponentType<InputProps>;
  return <Input control={control} value={value ?? control.fallback} onChange={onChange} />;
}
