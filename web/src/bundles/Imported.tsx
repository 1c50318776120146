import { Anchor, Button } from '@mantine/core';
import { CircleCheck } from 'lucide-react';
import { Link } from 'react-router';
import type { ImportReport } from '../api/schema';
import { Notice } from '../ui/Notice';
import { Panel } from '../ui/Page';
import classes from './bundles.module.css';
import { Findings } from './Findings';

export function Imported({ report, onAnother }: { report: ImportReport; onAnother: () => void }) {
  const count = (action: string) => report.items.filter((item) => item.action === action).length;
  const dashboards = report.items.filter((item) => item.kind === 'dashboard');
  const only = dashboards.length === 1 ? dashboards[0] : undefined;
  const unfinished = report.databases.filter((database) => database.needs_password || !database.is_connected);
  return (
    <>
      <Panel className={classes.bar} data-done>
        <CircleCheck size={20} />
        <div className={classes.grow} role="status">
          <strong>Imported</strong>
          <p>
            {count('created')} new, {count('updated')} replaced, {count('unchanged') + count('kept')} left as they were.
          </p>
        </div>
        <Button variant="default" onClick={onAnother}>
          Import another
        </Button>
        {dashboards.length > 0 && (
          <Button component={Link} to={only ? `/dashboard/${only.id}` : '/dashboards'} autoFocus>
            {only ? 'Open the dashboard' : 'Open the dashboards'}
          </Button>
        )}
      </Panel>
      {unfinished.map((database) => (
        <Notice key={database.uuid} tone="warn">
          {database.connection} has no {database.is_connected ? 'password' : 'address'} yet, so its charts cannot load.
          Give it one under{' '}
          <Anchor component={Link} to="/databases" underline="always" inherit>
            Databases
          </Anchor>
          .
        </Notice>
      ))}
      {report.missing_macros.length > 0 && (
        <Notice tone="warn">
          These macros are missing: {report.missing_macros.join(', ')}. An admin can add them by importing this export
          again with a macro file.
        </Notice>
      )}
      <Findings report={report} />
    </>
  );
}
