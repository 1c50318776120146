import { useHotkeys } from '@mantine/hooks';
import { useSearchParams } from 'react-router';
import { usePageTitle } from '../ui/Page';
import { Canvas } from './canvas/Canvas';
import { Carrying } from './drag/Carrying';
import classes from './Editor.module.css';
import { EditorHeader } from './EditorHeader';
import { EditingContext, useEditingState } from './editing';
import { FilterDialogs } from './filters/FilterDialogs';
import { unlessInDialog } from './hotkeys';
import { SidePanel } from './panel/SidePanel';
import type { Opened } from './saving/store';

export function Editor({ opened }: { opened: Opened }) {
  const [query] = useSearchParams();
  const editing = useEditingState(opened.id, opened.draft, query.get('active_tabs')?.split(',') ?? []);
  usePageTitle(`Edit ${editing.draft.title}`);
  useHotkeys([
    ['mod+Z', unlessInDialog(editing.undo)],
    ['mod+shift+Z', unlessInDialog(editing.redo)],
    ['mod+Y', unlessInDialog(editing.redo)],
  ]);
  return (
    <EditingContext value={editing}>
      <FilterDialogs>
        <Carrying>
          <div className={classes.editor}>
            <EditorHeader opened={opened} />
            <Canvas />
            <SidePanel />
          </div>
        </Carrying>
      </FilterDialogs>
    </EditingContext>
  );
}
