import { Autocomplete, TagsInput, TextInput } from '@mantine/core';
import type { LabPreview } from '../api/schema';
import { SqlEditor } from '../code';
import { Notice } from '../ui/Notice';
import classes from './sqllab.module.css';
import type { Tab, Trial } from './tab';
import { marksOf } from './useChecks';

interface Props {
  tab: Tab;
  preview: LabPreview | undefined;
  dialect: string;
  address: URLSearchParams;
  isAdmin: boolean;
  onChange: (change: Partial<Trial>) => void;
}

const ranges = [
  'Last day',
  'Last week',
  'Last month',
  'Last year',
  'previous calendar month',
  '2001-01-01 : 2001-02-01',
];

const own = <T,>(values: Record<string, T>, name: string) => (Object.hasOwn(values, name) ? values[name] : undefined);

/** The rendered SQL, under a field for each thing that the template reads from a viewer. */
export function Preview({ tab: { sql, trial }, preview, dialect, address, isAdmin, onChange }: Props) {
  // A field that has a value stays, even while the template is half typed.
  const chosen = Object.keys(trial.filters).filter((column) => trial.filters[column]?.length);
  const columns = [...new Set([...(preview?.filters_read ?? []), ...chosen])].slice(0, 30);
  const urlNames = [...new Set([...sql.matchAll(/url_param\(\s*(['"])(.+?)\1/g)].map((found) => found[2] ?? ''))];
  return (
    <section className={classes.preview} aria-label="Preview">
      <div className={classes.trial}>
        {columns.map((column) => (
          <TagsInput
            key={column}
            size="xs"
            label={`Filter on ${column}`}
            placeholder={chosen.includes(column) ? '' : 'Type a value, then Enter'}
            splitChars={[]}
            styles={{ inputField: { minWidth: 24 } }}
            value={own(trial.filters, column) ?? []}
            onChange={(values) => onChange({ filters: { ...trial.filters, [column]: values } })}
          />
        ))}
        {urlNames.map((name) => (
          <TextInput
            key={name}
            size="xs"
            label={`URL parameter ${name}`}
            placeholder={address.get(name) ?? 'Not set'}
            value={own(trial.urlParams, name) ?? ''}
            onChange={(event) => onChange({ urlParams: { ...trial.urlParams, [name]: event.currentTarget.value } })}
          />
        ))}
        {(trial.timeRange !== '' || /get_time_filter|_dttm|dataset\(/.test(sql)) && (
          <Autocomplete
            size="xs"
            label="Time range"
            placeholder="No filter"
            data={ranges}
            value={trial.timeRange}
            onChange={(timeRange) => onChange({ timeRange })}
          />
        )}
        <TextInput
          size="xs"
          label={isAdmin ? 'Run as user' : 'Preview as user'}
          placeholder="You"
          autoComplete="off"
          value={trial.user}
          onChange={(event) => onChange({ user: event.currentTarget.value })}
        />
      </div>
      <p className={classes.legend}>
        Rendered SQL
        {!!preview?.values.length && <mark>from a viewer</mark>}
      </p>
      <div className={classes.editor}>
        {preview?.error ? (
          <div className={classes.padded}>
            <Notice tone="warn">{preview.error.message}</Notice>
          </div>
        ) : (
          <SqlEditor
            label="Rendered SQL"
            lines="fill"
            dialect={dialect}
            value={preview?.sql ?? ''}
            marks={marksOf('viewer', preview?.values ?? [])}
          />
        )}
      </div>
    </section>
  );
}
