import { Select, TextInput } from '@mantine/core';
import { listOf } from '../../charts/controls';
import { quoted } from '../../code/names';
import {
  type Adhoc,
  type Aggregate,
  aggregates,
  describeItem,
  type Field,
  fieldsOf,
  type Item,
  metricFor,
  simpleMetric,
} from '../items';
import { type ItemControl, isPlaceholder, withMoved } from '../settings';
import { type InputProps, useEditing } from './editing';
import { FieldSelect, inPlace, ModeSwitch, SqlField } from './parts';
import { Well } from './Well';

const isSql = (item: Item): item is Adhoc => typeof item !== 'string' && item.expressionType !== 'SIMPLE';
const custom = (sql: string): Adhoc => ({ expressionType: 'SQL', sqlExpression: sql, label: sql });

/** A control that holds columns or metrics. */
export function ItemWell({ control, value, onChange }: Omit<InputProps, 'control'> & { control: ItemControl }) {
  const { dataset, params, setParams } = useEditing();
  const { columns, metrics } = fieldsOf(dataset);
  const role = control.kind;
  const preferred = control.kind === 'metric' ? 'number' : control.prefer;
  const sorted = columns.toSorted((a, b) => Number(b.kind === preferred) - Number(a.kind === preferred));
  const fields = role === 'metric' ? [...metrics, ...sorted] : sorted;
  return (
    <Well<Item>
      name={control.key}
      label={control.label}
      help={control.help}
      noun={`a ${role}`}
      multiple={control.multiple}
      required={control.required}
      items={listOf(value) as Item[]}
      fields={fields}
      fromField={(field) => (role === 'metric' ? metricFor(field) : field.name)}
      blank={custom('')}
      describe={(item) => describeItem(item, role, dataset)}
      isReady={(item) => (isSql(item) ? Boolean(item.sqlExpression?.trim()) : item !== '')}
      editor={(item, change) => <ItemEditor role={role} fields={fields} item={item} onChange={change} />}
      givesWay={isPlaceholder(control, value)}
      adopt={(from, index) => {
        const moved = withMoved(params, from, index, control.key);
        return moved && (() => setParams(moved));
      }}
      onChange={(items) => onChange(control.multiple ? items : (items[0] ?? null))}
    />
  );
}

interface EditorProps {
  role: 'column' | 'metric';
  fields: Field[];
  item: Item;
  onChange: (item: Item) => void;
}

function ItemEditor({ role, fields, item, onChange }: EditorProps) {
  const { dataset } = useEditing();
  const adhoc = typeof item === 'string' ? undefined : item;
  const isSaved = role === 'metric' && !adhoc;
  const field = fields.find(
    ({ name, kind }) => name === (adhoc ? adhoc.column?.column_name : item) && (kind === 'metric') === isSaved,
  );
  // Imported custom columns have a label of their own without saying so.
  const isNamed = adhoc?.hasCustomLabel ?? (isSql(item) && Boolean(item.label) && item.label !== item.sqlExpression);
  const keepName = (next: Item) =>
    onChange(typeof next !== 'string' && isNamed ? { ...next, label: adhoc?.label, hasCustomLabel: true } : next);
  const unnamed = isSql(item)
    ? custom(item.sqlExpression ?? '')
    : field && adhoc?.aggregate && simpleMetric(adhoc.aggregate, field);

  /** A start for writing SQL that means what the simple form did. */
  const asSql = () => {
    const saved = isSaved
      ? dataset.metrics.find(({ metric_name }) => metric_name === item)?.expression
      : dataset.columns.find(({ column_name }) => column_name === field?.name)?.expression;
    const sql = saved || (field ? quoted(field.name, dataset.database.backend) : '');
    return adhoc?.aggregate === 'COUNT_DISTINCT'
      ? `COUNT(DISTINCT ${sql})`
      : adhoc?.aggregate
        ? `${adhoc.aggregate}(${sql})`
        : sql;
  };
  const choose = (next: Field) => {
    const keepsAggregate = adhoc?.aggregate && next.kind === field?.kind;
    keepName(
      role === 'column'
        ? next.name
        : keepsAggregate && adhoc.aggregate
          ? simpleMetric(adhoc.aggregate, next)
          : metricFor(next),
    );
  };
  const offered = Object.entries(aggregates).filter(
    ([code]) => field?.kind === 'number' || !/SUM|AVG/.test(code) || code === adhoc?.aggregate,
  );

  return (
    <>
      <ModeSwitch isSql={isSql(item)} onChange={(toSql) => keepName(toSql ? custom(asSql()) : '')} />
      {isSql(item) ? (
        <SqlField
          example={role === 'metric' ? 'SUM(price * quantity)' : "CASE WHEN amount > 100 THEN 'large' ELSE 'small' END"}
          value={item.sqlExpression}
          onChange={(sql) => keepName(custom(sql))}
        />
      ) : (
        <FieldSelect
          label={role === 'metric' ? 'Saved metric or column' : 'Column'}
          fields={fields}
          value={field}
          onChange={choose}
        />
      )}
      {adhoc && field && !isSql(item) && (
        <Select
          label="Aggregate"
          size="xs"
          allowDeselect={false}
          comboboxProps={inPlace}
          data={offered.map(([value, label]) => ({ value, label }))}
          value={adhoc.aggregate}
          onChange={(aggregate) => keepName(simpleMetric(aggregate as Aggregate, field))}
        />
      )}
      {adhoc && unnamed && (
        <TextInput
          label="Name"
          size="xs"
          maxLength={250}
          placeholder={unnamed.label ?? ''}
          value={isNamed ? (adhoc.label ?? '') : ''}
          onChange={({ currentTarget: { value } }) =>
            onChange(value ? { ...adhoc, label: value, hasCustomLabel: true } : unnamed)
          }
        />
      )}
    </>
  );
}
