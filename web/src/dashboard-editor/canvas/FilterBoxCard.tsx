import { Plus } from 'lucide-react';
import { Message } from '../../charts/shared/Message';
import { IconButton } from '../../ui/IconButton';
import { NameInput } from '../../ui/NameInput';
import { useEditing } from '../editing';
import { filtersOf, newFilter } from '../filters/config';
import { useOpenFilterDialog } from '../filters/FilterDialogs';
import { type LayoutNode, withMeta } from '../layout/position';
import { FilterRows } from '../panel/FilterRows';
import { Card } from './Card';
import classes from './canvas.module.css';

export function FilterBoxCard({ node }: { node: LayoutNode }) {
  const { draft, arrange } = useEditing();
  const open = useOpenFilterDialog();
  const fields = filtersOf(draft).filter((filter) => filter.filterBox === node.id);
  const add = () => open({ settingsOf: newFilter(draft, node.id) });
  // Beside the title, since the fields of a low box can push anything under them out of sight.
  const title = (
    <>
      <NameInput
        label="Title of the filter box"
        value={node.meta.text ?? ''}
        onChange={(text) => arrange((old) => withMeta(old, node.id, { text }), node.id)}
      />
      <IconButton label="Add a field" icon={Plus} size="sm" variant="light" color="blue" onClick={add} />
    </>
  );
  return (
    <Card node={node} title={title}>
      {fields.length === 0 ? (
        <Message>Press + to add a filter to this box.</Message>
      ) : (
        <div className={classes.fields}>
          <FilterRows entries={fields} />
        </div>
      )}
    </Card>
  );
}
