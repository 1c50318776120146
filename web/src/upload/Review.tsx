import { Button, Group, Text, TextInput } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { ApiError, fieldError } from '../api/client';
import type { WaitingFile } from '../api/schema';
import { counted } from '../datasets/words';
import { ErrorNotice, Notice } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { ErrorState, LoadingState } from '../ui/states';
import { toast } from '../ui/toast';
import { fetchPreview, isQuestion, loadFile, type Options, withOptions } from './api';
import { Findings } from './Findings';
import { PreviewTable } from './PreviewTable';
import { ReadingOptions } from './ReadingOptions';
import { ReplaceDialog } from './ReplaceDialog';
import classes from './upload.module.css';
import { useTransfer, Working } from './Working';

const isTaken = (error: unknown) => error instanceof ApiError && error.status === 409;

/** The preview of a file that the server holds, and the step that loads it. */
export function Review({ file, replaced }: { file: WaitingFile; replaced: string | null }) {
  const navigate = useNavigate();
  const client = useQueryClient();
  const transfer = useTransfer();
  const [name, setName] = useState(replaced || file.name);
  const [options, setOptions] = useState<Options>({});
  const [asksToReplace, setAsksToReplace] = useState(false);
  const queryKey = ['upload', file.key, options];
  const preview = useQuery({
    queryKey,
    queryFn: ({ signal }) => fetchPreview(file.key, options, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const loading = useMutation({
    mutationFn: (replace: boolean) => loadFile(file.key, { name, replace, options }, transfer.report, transfer.start()),
    onError: (error) => setAsksToReplace(isTaken(error)),
    onSuccess: (end, replace) => {
      if (end.preview) {
        client.setQueryData(queryKey, end.preview);
      } else {
        client.removeQueries({ queryKey: ['dataset'] });
        client.removeQueries({ queryKey: ['database'] });
        toast.done(`Loaded ${counted(end.rows ?? 0, 'row')} into “${name.trim()}”.`);
        navigate(replace ? `/datasets/${end.id}` : `/explore?dataset_id=${end.id}`);
      }
    },
  });

  if (preview.isError && Object.keys(options).length > 0) {
    const undo = (
      <Button variant="default" size="xs" onClick={() => setOptions({})}>
        Undo my changes
      </Button>
    );
    return (
      <Notice tone="bad">
        <Group justify="space-between">
          {preview.error.message}
          {undo}
        </Group>
      </Notice>
    );
  }
  if (!preview.data) {
    const { error } = preview;
    const retry = error instanceof ApiError && error.status === 422 ? undefined : preview.refetch;
    return (
      <Panel>
        {error ? <ErrorState title="This file cannot be read" error={error} onRetry={retry} /> : <LoadingState />}
      </Panel>
    );
  }

  const { findings, row_count: rows, columns, is_whole: isWhole } = preview.data;
  const change = (patch: Options) => {
    setOptions(withOptions(options, patch));
    loading.reset();
  };
  const cancel = () => {
    transfer.cancel();
    loading.reset();
  };
  const nameError = fieldError(loading.error, 'name');
  return (
    <>
      <Panel>
        {loading.isPending ? (
          <Working label="Checking and loading the rows" share={transfer.share} onCancel={cancel} />
        ) : (
          <form
            className={classes.settings}
            onSubmit={(event) => {
              event.preventDefault();
              loading.mutate(false);
            }}
          >
            <TextInput
              label="Dataset name"
              className={classes.name}
              required
              withAsterisk={false}
              maxLength={120}
              value={name}
              error={nameError}
              onChange={(event) => setName(event.currentTarget.value)}
            />
            <ReadingOptions preview={preview.data} onChange={change} />
            <Button type="submit" className={classes.load} disabled={findings.some(isQuestion) || preview.isFetching}>
              {name === replaced ? 'Replace the rows…' : 'Create dataset'}
            </Button>
          </form>
        )}
      </Panel>
      {!nameError && !isTaken(loading.error) && <ErrorNotice error={loading.error} />}
      {loading.data?.preview && <Notice>The rest of the file differs from its start, so nothing is loaded yet.</Notice>}
      <div className={classes.review} inert={loading.isPending} aria-busy={preview.isFetching}>
        <Findings findings={findings} onChoose={change} />
        <PreviewTable preview={preview.data} onChange={change} />
        <Text size="sm" c="dimmed">
          {isWhole ? counted(rows, 'row') : `More than ${counted(rows, 'row')}`}, {counted(columns.length, 'column')}.
          {rows > preview.data.rows.length && ` The first ${preview.data.rows.length} rows are shown.`}
        </Text>
      </div>
      {asksToReplace && (
        <ReplaceDialog
          name={name.trim()}
          columns={columns.map((column) => column.name)}
          onConfirm={() => loading.mutate(true)}
          onClose={() => setAsksToReplace(false)}
        />
      )}
    </>
  );
}
