import { Anchor, Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Lock } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useCan } from '../app/session';
import { ErrorNotice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { EmptyState } from '../ui/states';
import { discardFile, sendFile } from './api';
import { DropZone } from './DropZone';
import { Review } from './Review';
import { useTransfer, Working } from './Working';

export function UploadPage() {
  const canUpload = useCan('upload');
  const canConnect = useCan('write_databases');
  // A dataset's page links here to have its rows replaced.
  const replaced = useSearchParams()[0].get('name');
  const transfer = useTransfer();
  const [name, setName] = useState('');
  const sending = useMutation({
    mutationFn: (file: File) => {
      setName(file.name);
      return sendFile(file, transfer.report, transfer.start());
    },
  });
  const staged = sending.data;
  useEffect(() => (staged ? () => void discardFile(staged.key) : undefined), [staged]);

  if (staged) {
    const another = (
      <Button variant="default" onClick={() => sending.reset()}>
        Choose another file
      </Button>
    );
    return (
      <Page title={name} description="Check the columns and their types. Nothing is loaded yet." actions={another}>
        <Review file={staged} replaced={replaced} />
      </Page>
    );
  }
  const cancel = () => {
    transfer.cancel();
    sending.reset();
  };
  return (
    <Page
      title="Upload a file"
      description={
        replaced ? `It replaces the rows of “${replaced}”.` : 'It becomes a dataset that you can chart and query.'
      }
      narrow
    >
      {!canUpload && (
        <Panel>
          <EmptyState icon={Lock} title="You may not upload files">
            Ask an admin for a role that allows it.
          </EmptyState>
        </Panel>
      )}
      <ErrorNotice error={sending.error} />
      {sending.isPending ? (
        <Panel>
          <Working label={`Sending ${name}`} share={transfer.share} onCancel={cancel} />
        </Panel>
      ) : (
        canUpload && <DropZone onFile={sending.mutate} />
      )}
      {canConnect && (
        <Anchor component={Link} to="/databases" size="sm" ta="center">
          Is your data in a database? Connect it instead
        </Anchor>
      )}
    </Page>
  );
}
