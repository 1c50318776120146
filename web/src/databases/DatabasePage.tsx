import { Button, Tabs } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Pencil, Unplug } from 'lucide-react';
import { useState } from 'react';
import { useParams } from 'react-router';
import { api } from '../api/client';
import type { DatabaseConnection, DatabaseRow } from '../api/schema';
import { useCan } from '../app/session';
import { Page, Panel } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { DatabaseDialog } from './DatabaseDialog';
import { TableBrowser } from './TableBrowser';
import { TenantRoutes } from './TenantRoutes';
import { engineName, lackOf } from './uri';

export function DatabasePage() {
  const path = `database/${Number(useParams().id)}${useCan('write_databases') ? '/connection' : ''}`;
  const query = useQuery({
    queryKey: ['database', path],
    queryFn: () => api.get<{ result: DatabaseRow | DatabaseConnection }>(path),
  });
  return <Loaded query={query}>{({ result }) => <Details key={result.id} database={result} />}</Loaded>;
}

function Details({ database }: { database: DatabaseRow | DatabaseConnection }) {
  const [isEditing, setEditing] = useState(false);
  const connection = 'sqlalchemy_uri' in database ? database : undefined;
  const close = () => setEditing(false);
  const edit = connection && (
    <Button variant="default" leftSection={<Pencil size={15} />} onClick={() => setEditing(true)}>
      Edit connection
    </Button>
  );
  const lack = lackOf(database);
  const tables = lack ? (
    <Panel>
      <EmptyState
        icon={Unplug}
        title={`It has no ${lack} yet`}
        action={connection && <Button onClick={() => setEditing(true)}>Give the {lack}</Button>}
      >
        The export that it came from held none. Its charts load once it has one.
      </EmptyState>
    </Panel>
  ) : (
    <TableBrowser id={database.id} />
  );
  return (
    <Page
      title={database.database_name}
      description={database.needs_address ? undefined : (connection?.sqlalchemy_uri ?? engineName(database.backend))}
      actions={edit}
    >
      {connection ? (
        <Tabs defaultValue="tables" styles={{ panel: { paddingTop: 'var(--o-gap)' } }}>
          <Tabs.List>
            <Tabs.Tab value="tables">Tables</Tabs.Tab>
            <Tabs.Tab value="routes">Tenant routes</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="tables">{tables}</Tabs.Panel>
          <Tabs.Panel value="routes">
            <TenantRoutes database={connection} />
          </Tabs.Panel>
        </Tabs>
      ) : (
        tables
      )}
      {isEditing && <DatabaseDialog database={connection} onSaved={close} onClose={close} />}
    </Page>
  );
}
