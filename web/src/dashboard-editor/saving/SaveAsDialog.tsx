import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { fieldError } from '../../api/client';
import { FormDialog } from '../../ui/FormDialog';
import { useEditing } from '../editing';
import { saveAs } from './store';

export function SaveAsDialog({ onSaved, onClose }: { onSaved: (id: number) => unknown; onClose: () => void }) {
  const { id, draft } = useEditing();
  const [title, setTitle] = useState(`${draft.title} (copy)`);
  const copying = useMutation({ mutationFn: () => saveAs(id, { ...draft, title }), onSuccess: onSaved });
  const titleError = fieldError(copying.error, 'dashboard_title');
  return (
    <FormDialog
      title="Save as a new dashboard"
      submit="Save"
      pending={copying.isPending}
      error={!titleError && copying.error}
      onSubmit={copying.mutate}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        required
        label="Title"
        description="The copy shows the same charts, and starts unpublished. The original stays as it was last saved."
        error={titleError}
        value={title}
        onChange={(event) => setTitle(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
