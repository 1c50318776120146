import { Button, Divider, NumberInput, SimpleGrid, Switch, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { unlessShown, useFields, useSave } from '../admin/forms';
import { api, fieldError } from '../api/client';
import type { DatabaseConnection, DatabaseRequest } from '../api/schema';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { ConnectionFields } from './ConnectionFields';

interface Props {
  /** Absent for a new one. */
  database?: DatabaseConnection;
  onSaved: (id: number) => void;
  onClose: () => void;
}

/** Without the stand-ins for what an import left out, which would pass for stored values. */
function uriToEdit(database?: DatabaseConnection): string {
  if (!database || database.needs_address) {
    return '';
  }
  return database.needs_password ? database.sqlalchemy_uri.replace(':XXXXXXXXXX@', '@') : database.sqlalchemy_uri;
}

export function DatabaseDialog({ database, onSaved, onClose }: Props) {
  const extra: { rollups?: boolean; stale_seconds?: number } = JSON.parse(database?.extra ?? '{}');
  const { values, set, text, flag } = useFields({
    database_name: database?.database_name ?? '',
    sqlalchemy_uri: uriToEdit(database),
    expose_in_sqllab: database?.expose_in_sqllab ?? true,
    allow_dml: database?.allow_dml ?? false,
    cache_timeout: database?.cache_timeout ?? null,
    version: database?.version,
    rollups: extra.rollups !== false,
    stale_seconds: extra.stale_seconds,
  });
  const save = useSave<DatabaseRequest>('database', database?.id, onSaved);
  const test = useMutation({
    mutationFn: (sqlalchemy_uri: string) =>
      api.post('database/test_connection', { database_name: database?.database_name, sqlalchemy_uri }),
  });
  const isTested = test.variables === values.sqlalchemy_uri;
  const request = () => {
    const { rollups, stale_seconds, ...settings } = values;
    return { ...settings, extra: JSON.stringify({ ...extra, rollups: rollups ? undefined : false, stale_seconds }) };
  };
  const testButton = (
    <Button
      variant="default"
      loading={test.isPending}
      disabled={!values.sqlalchemy_uri}
      onClick={() => {
        save.reset();
        test.mutate(values.sqlalchemy_uri);
      }}
    >
      Test connection
    </Button>
  );
  const error = unlessShown(save.error, 'database_name') ?? (isTested ? test.error : null);
  return (
    <FormDialog
      title={database ? `Edit ${database.database_name}` : 'Connect a database'}
      submit={database ? 'Save' : 'Connect'}
      size="lg"
      pending={save.isPending}
      error={fieldError(error, 'sqlalchemy_uri') ?? error}
      notice={isTested && test.isSuccess && <Notice tone="good">The connection works.</Notice>}
      extra={testButton}
      onSubmit={() => save.mutate(request)}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        required
        data-autofocus
        error={fieldError(save.error, 'database_name')}
        {...text('database_name')}
      />
      <ConnectionFields uri={values.sqlalchemy_uri} onChange={(sqlalchemy_uri) => set({ sqlalchemy_uri })} />
      <Divider />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <NumberInput
          label="Keep results for (seconds)"
          placeholder="Default; -1 for no cache"
          min={-1}
          allowDecimal={false}
          hideControls
          value={values.cache_timeout ?? ''}
          onChange={(seconds) => set({ cache_timeout: typeof seconds === 'number' ? seconds : null })}
        />
        <NumberInput
          label="Then show while refreshing (seconds)"
          placeholder="Default"
          min={0}
          allowDecimal={false}
          hideControls
          value={values.stale_seconds ?? ''}
          onChange={(seconds) => set({ stale_seconds: typeof seconds === 'number' ? seconds : undefined })}
        />
        <Switch label="Show in SQL Lab" {...flag('expose_in_sqllab')} />
        <Switch label="Let SQL Lab change data" {...flag('allow_dml')} />
        <Switch label="Build rollups to speed up charts" {...flag('rollups')} />
      </SimpleGrid>
    </FormDialog>
  );
}
