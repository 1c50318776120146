import { Badge, Button, Menu } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { Database, Plus } from 'lucide-react';
import { useState } from 'react';
import { Link, useMatch, useNavigate } from 'react-router';
import { api } from '../api/client';
import type { DatabaseRow } from '../api/schema';
import { useCan } from '../app/session';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { Page } from '../ui/Page';
import { ResourceList } from '../ui/ResourceList';
import { EmptyState } from '../ui/states';
import { TimeAgo } from '../ui/TimeAgo';
import { DatabaseDialog } from './DatabaseDialog';
import { engineName, lackOf } from './uri';

function Status({ database }: { database: DatabaseRow }) {
  const lack = lackOf(database);
  return lack ? (
    <Badge c="var(--o-warn)" bg="var(--o-warn-soft)">
      No {lack} yet
    </Badge>
  ) : (
    database.has_tenant_routes && <Badge>Tenant routes</Badge>
  );
}

export function DatabaseList() {
  const client = useQueryClient();
  const navigate = useNavigate();
  const canWrite = useCan('write_databases');
  const isAdding = useMatch('/databases/new') && canWrite;
  const [deleting, setDeleting] = useState<DatabaseRow>();
  const add = canWrite && (
    <Button component={Link} to="/databases/new" leftSection={<Plus size={15} />}>
      Connect a database
    </Button>
  );
  const items = (row: DatabaseRow) => (
    <Menu.Item color="red" onClick={() => setDeleting(row)}>
      Remove…
    </Menu.Item>
  );
  return (
    <Page title="Databases" actions={add}>
      <ResourceList<DatabaseRow>
        label="Databases"
        resource="database"
        search={{ col: 'database_name', opr: 'ct' }}
        initialOrder={{ column: 'database_name', direction: 'asc' }}
        columns={[
          {
            title: 'Name',
            order: 'database_name',
            cell: (row) => <Link to={`/databases/${row.id}`}>{row.database_name}</Link>,
          },
          { title: 'Engine', order: 'backend', secondary: true, cell: (row) => engineName(row.backend) },
          { title: 'Datasets', width: 110, secondary: true, cell: (row) => row.dataset_count },
          {
            title: 'Status',
            width: 150,
            cell: (row) => <Status database={row} />,
          },
          {
            title: 'Changed',
            order: 'changed_on',
            width: 160,
            secondary: true,
            cell: (row) => <TimeAgo time={row.changed_on} />,
          },
        ]}
        menu={canWrite ? { name: (row) => row.database_name, items } : undefined}
        empty={
          <EmptyState icon={Database} title="No databases yet">
            {canWrite ? 'Connect one to chart its tables.' : 'Ask an admin to connect one, or for a grant on one.'}
          </EmptyState>
        }
      />
      {isAdding && (
        <DatabaseDialog
          onSaved={(id) => navigate(`/databases/${id}`, { replace: true })}
          onClose={() => navigate('/databases', { replace: true })}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title={`Remove “${deleting.database_name}”?`}
          confirm="Remove"
          destructive
          onConfirm={() =>
            api.delete(`database/${deleting.id}`).then(() => client.invalidateQueries({ queryKey: ['database'] }))
          }
          onClose={() => setDeleting(undefined)}
        >
          Oriel forgets how to connect to it. Nothing in the database is changed.
        </ConfirmDialog>
      )}
    </Page>
  );
}
