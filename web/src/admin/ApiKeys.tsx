import { Button, Code, Menu, Modal, Select, Stack, TextInput } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { api, apiUrl } from '../api/client';
import { fetchAll } from '../api/list';
import type { ApiKeyRequest, ApiKeyRow, NewApiKey, UserRow } from '../api/schema';
import { useCan, useMe } from '../app/session';
import { CodeBlock } from '../ui/CodeBlock';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { ResourceList } from '../ui/ResourceList';
import { EmptyState } from '../ui/states';
import { parseUtc, TimeAgo } from '../ui/TimeAgo';
import { useFields } from './forms';

const resource = 'security/api_keys';
const lifetimes = [
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
  { value: 'never', label: 'Never' },
];

function Expiry({ time }: { time: Date }) {
  const day = time.toLocaleDateString('en', { dateStyle: 'medium' });
  return time.getTime() > Date.now() ? day : `Expired on ${day}`;
}

export function ApiKeys() {
  const client = useQueryClient();
  const [isAdding, setAdding] = useState(false);
  const [revoking, setRevoking] = useState<ApiKeyRow>();
  const add = (
    <Button leftSection={<Plus size={15} />} onClick={() => setAdding(true)}>
      New key
    </Button>
  );
  const revoke = (key: ApiKeyRow) => (
    <Menu.Item color="red" onClick={() => setRevoking(key)}>
      Revoke…
    </Menu.Item>
  );
  return (
    <Page
      title="API keys"
      description="A key lets a script or a back end act as its user, without a password."
      actions={add}
    >
      <ResourceList<ApiKeyRow>
        label="API keys"
        resource={resource}
        search={{ col: 'name', opr: 'ct' }}
        columns={[
          { title: 'Name', order: 'name', cell: (key) => key.name },
          { title: 'Key', secondary: true, cell: (key) => <Code>{key.prefix}…</Code> },
          { title: 'Acts as', cell: (key) => key.user.username },
          { title: 'Made', order: 'created_on', secondary: true, cell: (key) => <TimeAgo time={key.created_on} /> },
          {
            title: 'Expires',
            order: 'expires_on',
            cell: (key) => (key.expires_on ? <Expiry time={parseUtc(key.expires_on)} /> : 'Never'),
          },
        ]}
        menu={{ name: (key) => key.name, items: revoke }}
        empty={<EmptyState icon={KeyRound} title="No API keys yet" />}
      />
      {isAdding && <NewKey onClose={() => setAdding(false)} />}
      {revoking && (
        <ConfirmDialog
          title={`Revoke “${revoking.name}”?`}
          confirm="Revoke"
          destructive
          onConfirm={() =>
            api.delete(`${resource}/${revoking.id}`).then(() => client.invalidateQueries({ queryKey: [resource] }))
          }
          onClose={() => setRevoking(undefined)}
        >
          Whatever uses this key is refused from its next request.
        </ConfirmDialog>
      )}
    </Page>
  );
}

function NewKey({ onClose }: { onClose: () => void }) {
  const client = useQueryClient();
  const isAdmin = useCan('admin');
  const { values, set, text } = useFields({ name: '', user: String(useMe()?.id), days: '90' });
  const users = useQuery({
    queryKey: ['security/users', 'all'],
    queryFn: () => fetchAll<UserRow>('security/users'),
    enabled: isAdmin,
  });
  const making = useMutation({
    mutationFn: () => {
      const expires_on =
        values.days === 'never' ? null : new Date(Date.now() + Number(values.days) * 86_400_000).toISOString();
      return api.post<NewApiKey>(resource, {
        name: values.name,
        user: Number(values.user),
        expires_on,
      } satisfies ApiKeyRequest);
    },
    onSuccess: () => client.invalidateQueries({ queryKey: [resource] }),
  });
  if (making.data) {
    return (
      <Modal opened title="Your new key" size="lg" onClose={onClose} closeOnClickOutside={false}>
        <Stack>
          <Notice tone="warn">Copy it now. Oriel keeps only a hash, and cannot show it again.</Notice>
          <CodeBlock label="API key" code={making.data.key} />
          <CodeBlock label="Example" code={`curl -H "Authorization: Bearer $KEY" ${location.origin}${apiUrl('me')}`} />
          <Button ml="auto" onClick={onClose}>
            Done
          </Button>
        </Stack>
      </Modal>
    );
  }
  return (
    <FormDialog
      title="New API key"
      submit="Make key"
      pending={making.isPending}
      error={making.error}
      onSubmit={making.mutate}
      onClose={onClose}
    >
      <TextInput label="Name" description="What will use it." required data-autofocus {...text('name')} />
      {isAdmin && (
        <Select
          label="Acts as"
          description="For embedding, choose a user whose only permission is to grant guest tokens."
          searchable
          data={users.data?.map((user) => ({ value: String(user.id), label: user.username })) ?? []}
          value={values.user}
          onChange={(user) => user && set({ user })}
        />
      )}
      <Select label="Expires" data={lifetimes} value={values.days} onChange={(days) => days && set({ days })} />
    </FormDialog>
  );
}
