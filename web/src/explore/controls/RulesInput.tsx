import { Group, Select, TextInput } from '@mantine/core';
import { listOf, type Params, ruleColors, ruleOperators } from '../../charts/controls';
import { type Field, fieldsOf } from '../items';
import { type InputProps, recordOf, useEditing } from './editing';
import { inPlace } from './parts';
import { NumberBox } from './plain';
import { Well } from './Well';

/** The keys of the values that a rule compares with. */
function targetsOf({ operator }: Params): string[] {
  if (/^(None$|is )/.test(String(operator))) {
    return [];
  }
  return String(operator).includes(' x ') ? ['targetValueLeft', 'targetValueRight'] : ['targetValue'];
}

const operatorsOf = ({ kind }: Field) => ruleOperators[kind === 'text' || kind === 'boolean' ? kind : 'number'];

const ruleOn = (field: Field): Params => ({
  column: field.name,
  operator: operatorsOf(field)[0],
  colorScheme: ruleColors[0]?.value,
});

function titleOf(rule: Params, { title }: Field): string {
  const [first, second] = targetsOf(rule).map((key) => rule[key]);
  const operator = rule.operator === 'None' ? '' : String(rule.operator);
  const words = second === undefined ? [title, operator, first] : [first, operator.replace('x', () => title), second];
  const color = ruleColors.find((each) => each.value === rule.colorScheme)?.label ?? rule.colorScheme;
  return `${words.join(' ').trim()}: ${String(color).toLowerCase()}`;
}

/** Colour by condition. */
export function RulesInput({ control, value, onChange }: InputProps<'rules'>) {
  const { dataset, params } = useEditing();
  const { columns, metrics } = fieldsOf(dataset);
  const fieldOf = (label: unknown): Field =>
    [...metrics, ...columns].find(({ name }) => name === label) ?? {
      name: `${label}`,
      title: `${label}`,
      kind: 'number',
    };
  const fields = control
    .columns(params)
    .map(fieldOf)
    .filter(({ kind }) => kind !== 'time');
  return (
    <Well<Params>
      name={control.key}
      label={control.label}
      help={control.help}
      noun="a rule"
      multiple
      items={listOf(value).map(recordOf)}
      fields={fields}
      fromField={ruleOn}
      describe={(rule) => ({ title: titleOf(rule, fieldOf(rule.column)), kind: fieldOf(rule.column).kind })}
      isReady={(rule) => listOf(targetsOf(rule).map((key) => rule[key])).length === targetsOf(rule).length}
      editor={(rule, change) => (
        <RuleEditor rule={rule} field={fieldOf(rule.column)} fields={fields} onChange={change} />
      )}
      onChange={onChange}
    />
  );
}

interface EditorProps {
  rule: Params;
  field: Field;
  fields: Field[];
  onChange: (rule: Params) => void;
}

function RuleEditor({ rule, field, fields, onChange }: EditorProps) {
  const select = { size: 'xs', allowDeselect: false, comboboxProps: inPlace };
  const choose = (next = field) =>
    onChange(
      operatorsOf(next) === operatorsOf(field)
        ? { ...rule, column: next.name }
        : { ...ruleOn(next), colorScheme: rule.colorScheme },
    );
  const operators = [...new Set([...operatorsOf(field), String(rule.operator)])];
  return (
    <>
      <Select
        {...select}
        label="Column"
        data={fields.map(({ name, title }) => ({ value: name, label: title }))}
        value={field.name}
        onChange={(name) => choose(fields.find((each) => each.name === name))}
      />
      <Group gap={6} grow>
        <Select
          {...select}
          label="Condition"
          data={operators.map((value) => ({ value, label: value === 'None' ? 'Always' : value }))}
          value={String(rule.operator)}
          onChange={(operator) => onChange({ ...rule, operator })}
        />
        {targetsOf(rule).map((key, index, keys) =>
          field.kind === 'text' ? (
            <TextInput
              key={key}
              size="xs"
              label="Value"
              data-autofocus
              value={String(rule[key] ?? '')}
              onChange={({ currentTarget }) => onChange({ ...rule, [key]: currentTarget.value })}
            />
          ) : (
            <NumberBox
              key={key}
              label={keys.length === 1 ? 'Value' : index === 0 ? 'From' : 'To'}
              data-autofocus
              value={rule[key]}
              onChange={(number) => onChange({ ...rule, [key]: number })}
            />
          ),
        )}
      </Group>
      <Select
        {...select}
        label="Colour"
        data={ruleColors}
        value={String(rule.colorScheme)}
        onChange={(colorScheme) => onChange({ ...rule, colorScheme })}
      />
    </>
  );
}
