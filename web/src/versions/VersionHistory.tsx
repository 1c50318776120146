import { Badge, Button, Modal, Stack, Text } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api } from '../api/client';
import type { VersionRow } from '../api/schema';
import { ErrorNotice } from '../ui/Notice';
import { Loaded } from '../ui/states';
import { TimeAgo } from '../ui/TimeAgo';
import { toast } from '../ui/toast';
import classes from './VersionHistory.module.css';

interface Props {
  resource: 'dashboard' | 'chart' | 'dataset';
  id: number;
  /** For a page that holds a draft of its own. Every query has been loaded again by then. */
  onRestored?: () => void;
  onClose: () => void;
}

function summaryOf({ version, name, changes }: VersionRow, before: VersionRow | undefined): string {
  if (!before) {
    return version === 1 ? 'Created' : 'The oldest version that is kept';
  }
  const others = changes.filter((change) => change !== 'title' && change !== 'name');
  const sentences = [
    others.length > 0 && `Changed: ${others.join(', ')}`,
    name !== before.name && `Renamed from “${before.name}”`,
  ];
  return sentences.filter(Boolean).join('. ') || 'Saved without changes';
}

/** Lists an item's saved versions and restores one. For its owners. Render it only while it is open. */
export function VersionHistory({ resource, id, onRestored, onClose }: Props) {
  const client = useQueryClient();
  const path = `${resource}/${id}/versions`;
  const versions = useQuery({ queryKey: [path], queryFn: () => api.get<{ result: VersionRow[] }>(path), gcTime: 0 });
  const restore = useMutation({
    mutationFn: (version: number) => api.post(`${path}/${version}/restore`),
    async onSuccess(_, version) {
      await client.invalidateQueries();
      toast.done(`Restored version ${version}.`);
      onRestored?.();
      onClose();
    },
  });
  const entry = (row: VersionRow, index: number, rows: VersionRow[]) => (
    <li key={row.version}>
      <div>
        <Text size="sm" fw={500}>
          {summaryOf(row, rows[index + 1])}
        </Text>
        <Text size="xs" c="dimmed">
          Version {row.version} · <TimeAgo time={row.changed_on} />
          {row.changed_by && ` · ${row.changed_by.username}`}
        </Text>
      </div>
      {index === 0 ? (
        <Badge flex="none">Current</Badge>
      ) : (
        <Button
          variant="default"
          size="xs"
          flex="none"
          aria-label={`Restore version ${row.version}`}
          loading={restore.isPending && restore.variables === row.version}
          disabled={restore.isPending}
          onClick={() => restore.mutate(row.version)}
        >
          Restore
        </Button>
      )}
    </li>
  );
  return (
    <Modal opened title="Version history" size={520} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm" c="dimmed">
          Restoring saves a new version, so it can be undone. Owners and sharing stay as they are now.
        </Text>
        <ErrorNotice error={restore.error} />
        <Loaded query={versions}>{({ result }) => <ul className={classes.versions}>{result.map(entry)}</ul>}</Loaded>
      </Stack>
    </Modal>
  );
}
