import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../api/client';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { ErrorNotice } from '../../ui/Notice';
import { toast } from '../../ui/toast';

export interface Embed {
  uuid: string;
  allowed_domains: string[];
}

export type Question = 'revoke' | 'remove';

interface Props {
  path: string;
  /** Absent until embedding is allowed. */
  stored?: Embed;
  asking: Question | undefined;
  onAsk: (question: Question | undefined) => void;
}

export function Settings({ path, stored, asking, onAsk }: Props) {
  const queries = useQueryClient();
  const [domains, setDomains] = useState(stored?.allowed_domains.join(', ') ?? '');
  const [uuid, setUuid] = useState(stored?.uuid ?? '');
  const reload = () => queries.invalidateQueries({ queryKey: [path] });
  const save = useMutation({
    mutationFn: () =>
      api.put(path, { allowed_domains: domains.split(/[\s,]+/).filter(Boolean), uuid: uuid.trim() || undefined }),
    onSuccess: () => reload().then(() => stored && toast.done('The embed’s settings are saved.')),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <Stack>
        {!stored && (
          <Text>
            Let other sites show this dashboard. They give each viewer a guest token, which says what rows that viewer
            gets.
          </Text>
        )}
        <TextInput
          data-autofocus
          label="Allowed domains"
          description="The sites that may frame it, separated by commas. With none, any site may."
          placeholder="https://app.example.com, https://example.org"
          value={domains}
          onChange={(event) => setDomains(event.currentTarget.value)}
        />
        <TextInput
          label="Embed id"
          description="Enter the one from Superset to keep your pages’ code as it is."
          placeholder="A new one"
          value={uuid}
          onChange={(event) => setUuid(event.currentTarget.value)}
        />
        <ErrorNotice error={save.error} />
        <Group gap="xs">
          {stored && (
            <>
              <Button variant="default" onClick={() => onAsk('revoke')}>
                Revoke tokens…
              </Button>
              <Button variant="default" onClick={() => onAsk('remove')}>
                Stop embedding…
              </Button>
            </>
          )}
          <Button type="submit" ml="auto" loading={save.isPending}>
            {stored ? 'Save' : 'Allow embedding'}
          </Button>
        </Group>
      </Stack>
      {asking === 'revoke' && (
        <ConfirmDialog
          title="Revoke this dashboard’s guest tokens?"
          confirm="Revoke"
          destructive
          onConfirm={() => api.post(`${path}/revoke`).then(() => toast.done('The tokens are revoked.'))}
          onClose={() => onAsk(undefined)}
        >
          Every token issued until now stops working for it. Guests who are still entitled get a new one from your site.
        </ConfirmDialog>
      )}
      {asking === 'remove' && (
        <ConfirmDialog
          title="Stop embedding this dashboard?"
          confirm="Stop embedding"
          destructive
          onConfirm={() => api.delete(path).then(reload)}
          onClose={() => onAsk(undefined)}
        >
          Pages that embed it will show an error. To undo this, allow embedding again with the id {stored?.uuid}.
        </ConfirmDialog>
      )}
    </form>
  );
}
