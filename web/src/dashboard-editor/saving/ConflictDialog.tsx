import { Button, Group, Modal, Stack, Text } from '@mantine/core';

interface Props {
  onReplace: () => void;
  onCopy: () => void;
  onClose: () => void;
}

export function ConflictDialog({ onReplace, onCopy, onClose }: Props) {
  return (
    <Modal opened title="Someone saved a newer version" onClose={onClose}>
      <Stack>
        <Text>
          This dashboard was saved after you opened it. Keep both, or replace their version with yours. Theirs then
          stays in the version history.
        </Text>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onReplace}>
            Replace theirs
          </Button>
          <Button data-autofocus onClick={onCopy}>
            Save mine as a copy
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
