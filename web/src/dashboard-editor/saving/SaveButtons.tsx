import { ActionIcon, Button, Group, Menu } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { ApiError } from '../../api/client';
import { LeaveWarning } from '../../ui/LeaveWarning';
import { toast } from '../../ui/toast';
import { useEditing } from '../editing';
import { unlessInDialog } from '../hotkeys';
import { ConflictDialog } from './ConflictDialog';
import { SaveAsDialog } from './SaveAsDialog';
import { type Opened, save } from './store';

const isConflict = (error: unknown) => error instanceof ApiError && error.status === 409;

interface Props {
  opened: Opened;
  /** The server did not take the draft, for a reason other than a newer version. */
  onRefused: (error: unknown) => void;
}

export function SaveButtons({ opened, onRefused }: Props) {
  const { id, draft, searchForTabs } = useEditing();
  const navigate = useNavigate();
  const queries = useQueryClient();
  const [isCopying, setIsCopying] = useState(false);
  const isChanged = draft !== opened.draft;

  const show = (savedId: number) => {
    queries.removeQueries({ queryKey: ['dashboard'] });
    toast.done('The dashboard is saved.');
    return navigate(`/dashboard/${savedId}${searchForTabs()}`, { state: { saved: true } });
  };
  const saving = useMutation({
    mutationFn: ({ replaces }: { replaces: boolean }) => save(opened, draft, replaces),
    onSuccess: () => show(id),
    onError: (error) => !isConflict(error) && onRefused(error),
  });
  const saveChanges = () => isChanged && !saving.isPending && saving.mutate({ replaces: false });
  const startCopy = () => {
    saving.reset();
    setIsCopying(true);
  };
  useHotkeys([['mod+S', unlessInDialog(saveChanges)]], []);

  return (
    <>
      <Button variant="default" component={Link} to={`/dashboard/${id}${searchForTabs()}`}>
        {isChanged ? 'Discard' : 'Close'}
      </Button>
      <Group gap={1} wrap="nowrap">
        <Button
          disabled={!isChanged}
          loading={saving.isPending}
          style={{ borderStartEndRadius: 0, borderEndEndRadius: 0 }}
          onClick={saveChanges}
        >
          Save
        </Button>
        <Menu>
          <Menu.Target>
            <ActionIcon
              aria-label="More ways to save"
              variant={isChanged ? 'filled' : 'light'}
              color={isChanged ? 'blue' : 'gray'}
              size="input-sm"
              style={{ borderStartStartRadius: 0, borderEndStartRadius: 0 }}
            >
              <ChevronDown size={15} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={startCopy}>Save as…</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Group>
      <LeaveWarning when={isChanged} />
      {isConflict(saving.error) && (
        <ConflictDialog onReplace={() => saving.mutate({ replaces: true })} onCopy={startCopy} onClose={saving.reset} />
      )}
      {isCopying && <SaveAsDialog onSaved={show} onClose={() => setIsCopying(false)} />}
    </>
  );
}
