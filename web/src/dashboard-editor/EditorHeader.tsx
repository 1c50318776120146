import { Button, VisuallyHidden } from '@mantine/core';
import { Redo2, Settings2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../ui/IconButton';
import { NameInput } from '../ui/NameInput';
import { toast } from '../ui/toast';
import classes from './Editor.module.css';
import { useEditing } from './editing';
import { isAboutProperties, PropertiesDialog } from './properties/PropertiesDialog';
import { SaveButtons } from './saving/SaveButtons';
import type { Opened } from './saving/store';

export function EditorHeader({ opened }: { opened: Opened }) {
  const { draft, change, undo, redo } = useEditing();
  const [properties, setProperties] = useState<{ refusal?: unknown }>();
  const explain = (refusal: unknown) =>
    isAboutProperties(refusal) ? setProperties({ refusal }) : toast.failed(refusal);
  return (
    <div className={classes.header}>
      <VisuallyHidden component="h1">Edit {draft.title}</VisuallyHidden>
      <div className={classes.title}>
        <NameInput
          label="Dashboard title"
          placeholder="Title"
          value={draft.title}
          onChange={(title) => change((old) => ({ ...old, title }), 'title')}
        />
      </div>
      <IconButton label="Undo" icon={Undo2} size="lg" disabled={!undo} onClick={undo} />
      <IconButton label="Redo" icon={Redo2} size="lg" disabled={!redo} onClick={redo} />
      <Button variant="default" leftSection={<Settings2 size={15} />} onClick={() => setProperties({})}>
        Properties
      </Button>
      <SaveButtons opened={opened} onRefused={explain} />
      {properties && <PropertiesDialog {...properties} onClose={() => setProperties(undefined)} />}
    </div>
  );
}
