import { Button, Checkbox, FileInput, Loader } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { FileArchive } from 'lucide-react';
import { useId, useState } from 'react';
import type { ImportReport } from '../api/schema';
import { useCan } from '../app/session';
import { ErrorNotice } from '../ui/Notice';
import { Panel } from '../ui/Page';
import classes from './bundles.module.css';
import { Connections } from './Connections';
import { Findings } from './Findings';
import { type Choices, runImport, tryImport } from './request';
import { Variables } from './Variables';

interface Props {
  file: File;
  onCancel: () => void;
  onDone: (report: ImportReport) => void;
}

/** A dry run of the import, made again whenever a choice changes. */
export function Review({ file, onCancel, onDone }: Props) {
  const [choices, setChoices] = useState<Choices>({ connections: {}, replace: true });
  const [passwords, setPasswords] = useState<Record<string, string>>({});
  const [allowed, setAllowed] = useState<string[]>([]);
  const client = useQueryClient();
  const trial = useQuery({
    queryKey: ['import', useId(), choices, choices.macros?.name, choices.macros?.lastModified],
    queryFn: ({ signal }) => tryImport(file, choices, { signal }),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
    retry: false,
  });
  const importing = useMutation({
    mutationFn: () => runImport(file, choices, passwords, allowed),
    onSuccess: (report) => {
      onDone(report);
      client.invalidateQueries({ refetchType: 'none' });
    },
  });
  const report = trial.data;
  const isAllowed = report?.variables.every(({ name }) => allowed.includes(name));
  const isAdmin = useCan('admin');
  const missing = report?.missing_macros ?? [];
  const differing = report?.items.filter(
    ({ kind, changed_keys }) => changed_keys.length > 0 && kind !== 'database' && kind !== 'routes',
  );
  return (
    <>
      <Panel className={classes.bar}>
        <FileArchive size={20} />
        <div className={classes.grow}>
          <strong>{file.name}</strong>
          <p role="status">{trial.isFetching ? 'Checking…' : 'Nothing has been changed yet.'}</p>
        </div>
        {trial.isFetching && <Loader size="xs" color="gray" />}
        <Button variant="default" disabled={importing.isPending} onClick={onCancel}>
          {trial.isError ? 'Choose another file' : 'Cancel'}
        </Button>
        <Button
          disabled={!isAllowed || trial.isFetching}
          loading={importing.isPending}
          onClick={() => importing.mutate()}
        >
          Import
        </Button>
      </Panel>
      <ErrorNotice error={trial.error ?? importing.error} />
      {isAdmin && (missing.length > 0 || choices.macros) && (
        <Panel>
          <FileInput
            maw={720}
            label="Macro file"
            description={
              missing.length > 0
                ? `The export calls macros that its site defines in Python: ${missing.join(', ')}. Write them in Jinja, and add that file.`
                : 'It defines every macro that the export calls.'
            }
            placeholder="Choose a .jinja file"
            clearable
            clearButtonProps={{ 'aria-label': 'Remove the macro file' }}
            value={choices.macros ?? null}
            onChange={(macros) => setChoices({ ...choices, macros: macros ?? undefined })}
          />
        </Panel>
      )}
      {report && (
        <>
          <Connections
            databases={report.databases}
            chosen={choices.connections}
            passwords={passwords}
            onChoose={(connections) => setChoices({ ...choices, connections })}
            onPasswords={setPasswords}
          />
          <Variables reads={report.variables} allowed={allowed} onChange={setAllowed} />
          {differing && differing.length > 0 && (
            <Panel>
              <Checkbox
                label={`Replace what is already here and differs (${differing.length})`}
                description="Things are matched by their uuid. Connections that are already here are never changed."
                checked={choices.replace}
                onChange={(event) => setChoices({ ...choices, replace: event.currentTarget.checked })}
              />
            </Panel>
          )}
          <Findings report={report} />
        </>
      )}
    </>
  );
}
