import { Button, Group, Modal, type ModalProps, Stack, Tabs, type TabsProps } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './FormDialog.module.css';
import { ErrorNotice } from './Notice';

interface Props {
  title: string;
  /** The verb on the button, such as "Save". */
  submit: string;
  pending?: boolean;
  error?: unknown;
  /** A result to show beside the buttons, where an error would be. */
  notice?: ReactNode;
  size?: ModalProps['size'];
  /** Further buttons, at the left of the footer. */
  extra?: ReactNode;
  onSubmit: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** A form in a dialog: Enter submits, and a stray click outside does not lose what was typed. Render it only while open. */
export function FormDialog({ title, submit, pending, error, notice, size, extra, onSubmit, onClose, children }: Props) {
  return (
    <Modal
      opened
      title={title}
      size={size}
      onClose={onClose}
      closeOnClickOutside={false}
      classNames={{ content: classes.dialog }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          // React bubbles events through portals, up to a form that opened this one.
          event.stopPropagation();
          onSubmit();
        }}
      >
        <Stack>{children}</Stack>
        <Stack className={classes.footer}>
          <ErrorNotice error={error} />
          {notice}
          <Group gap="xs">
            {extra}
            <Group gap="xs" ml="auto">
              <Button variant="default" onClick={onClose}>
                Cancel
              </Button>
              <Button type="submit" loading={pending}>
                {submit}
              </Button>
            </Group>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

/** Tabs whose panels are pages of a form. */
export const FormTabs = (props: TabsProps) => (
  <Tabs keepMounted={false} classNames={{ panel: classes.page }} {...props} />
);
