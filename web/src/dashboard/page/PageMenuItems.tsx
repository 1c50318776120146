import { Menu } from '@mantine/core';
import { Code, History, Package, Pencil } from 'lucide-react';
import { Link } from 'react-router';
import { download } from '../../api/download';
import { useCan } from '../../app/session';
import { toast } from '../../ui/toast';
import type { DashboardView } from '../model';

interface Props {
  view: DashboardView;
  editLink: string;
  onDialog: (dialog: 'embed' | 'versions') => void;
}

export default function PageMenuItems({ view, editLink, onDialog }: Props) {
  const canEmbed = useCan('set_embedded');
  const canExport = useCan('export');
  return (
    <>
      {view.can.edit && (
        <Menu.Item component={Link} to={editLink} hiddenFrom="sm" leftSection={<Pencil size={15} />}>
          Edit
        </Menu.Item>
      )}
      {canEmbed && (
        <Menu.Item leftSection={<Code size={15} />} onClick={() => onDialog('embed')}>
          Embed…
        </Menu.Item>
      )}
      {view.can.edit && (
        <Menu.Item leftSection={<History size={15} />} onClick={() => onDialog('versions')}>
          Version history…
        </Menu.Item>
      )}
      {canExport && (
        <Menu.Item
          leftSection={<Package size={15} />}
          onClick={() => download('GET', `dashboard/export/?q=!(${view.id})`).catch(toast.failed)}
        >
          Export as a bundle
        </Menu.Item>
      )}
    </>
  );
}
