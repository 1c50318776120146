import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { LayoutDashboard, Link2, Pencil } from 'lucide-react';
import { lazy, Suspense, useMemo, useState } from 'react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { FavoriteButton, useViewed } from '../../home/marks';
import { IconButton } from '../../ui/IconButton';
import { usePageTitle } from '../../ui/Page';
import { EmptyState } from '../../ui/states';
import { toast } from '../../ui/toast';
import { Dashboard } from '../Dashboard';
import type { DashboardView } from '../model';
import { type Address, fetchView, makePermalink, readAddress, readChrome, templateParameters } from '../state/address';
import type { Chrome } from '../state/context';
import { DashboardStore } from '../state/store';
import { copyLink } from './copyLink';
import { exploreLink } from './exploreLink';
import { Opened } from './Opened';
import { useAddress } from './useAddress';

const PageMenuItems = lazy(() => import('./PageMenuItems'));
const VersionHistory = lazy(async () => ({ default: (await import('../../versions/VersionHistory')).VersionHistory }));
const EmbedDialog = lazy(() => import('../../embed/dialog/EmbedDialog'));

export function DashboardPage() {
  const { dashboard = '' } = useParams();
  const { search } = useLocation();
  // Other template parameters make other charts, so the dashboard is opened anew.
  const parameters = Object.entries(templateParameters(new URLSearchParams(search))).sort();
  const opened = useQuery({
    queryKey: ['dashboard', dashboard, 'view', parameters],
    gcTime: 0,
    staleTime: Infinity,
    structuralSharing: false,
    queryFn: async () => {
      const view = await fetchView(dashboard);
      return { view, address: await readAddress(view, new URLSearchParams(search)), search };
    },
  });
  return <Opened query={opened}>{(data) => <OpenDashboard key={opened.dataUpdatedAt} {...data} />}</Opened>;
}

function OpenDashboard({ view, address, search }: { view: DashboardView; address: Address; search: string }) {
  const [store] = useState(() => new DashboardStore(view, address));
  const [dialog, setDialog] = useState<'embed' | 'versions' | null>(null);
  const navigate = useNavigate();
  const problems = useAddress(store, address, search);
  usePageTitle(view.title);
  useViewed('dashboard', view.id);

  const chrome = useMemo(
    (): Chrome => ({
      ...readChrome(new URLSearchParams(window.location.search)),
      links: {
        copy: (nodeId) => copyLink(makePermalink(store, nodeId)),
        explore: (chartId) => exploreLink(store, chartId).then(navigate, toast.failed),
      },
    }),
    [store, navigate],
  );

  const tabs = new URLSearchParams(useLocation().search).get('active_tabs');
  const editLink = `/dashboard/${view.id}/edit${tabs ? `?${new URLSearchParams({ active_tabs: tabs })}` : ''}`;
  const edit = view.can.edit && (
    <Button component={Link} to={editLink} variant="default" size="xs" h={32} leftSection={<Pencil size={14} />}>
      Edit
    </Button>
  );
  return (
    <Dashboard
      store={store}
      chrome={chrome}
      problems={problems}
      afterTitle={<FavoriteButton kind="dashboard" id={view.id} name={view.title} />}
      actions={
        <>
          <IconButton label="Copy link" icon={Link2} size={32} onClick={() => copyLink(makePermalink(store))} />
          <Suspense>
            {dialog === 'embed' && <EmbedDialog dashboardId={view.id} onClose={() => setDialog(null)} />}
            {dialog === 'versions' && (
              <VersionHistory resource="dashboard" id={view.id} onClose={() => setDialog(null)} />
            )}
          </Suspense>
          {edit && <span className="mantine-visible-from-sm">{edit}</span>}
        </>
      }
      menuItems={
        <Suspense>
          <PageMenuItems view={view} editLink={editLink} onDialog={setDialog} />
        </Suspense>
      }
      empty={
        <EmptyState icon={LayoutDashboard} title="This dashboard is empty" action={edit}>
          {view.can.edit ? 'Edit it to add charts, text and filters.' : 'Its owner has not added any charts yet.'}
        </EmptyState>
      }
    />
  );
}
