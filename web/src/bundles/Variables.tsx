import { Checkbox, Stack, Title } from '@mantine/core';
import type { VariableRead } from '../api/schema';
import { Notice } from '../ui/Notice';
import { Panel } from '../ui/Page';
import classes from './bundles.module.css';

interface Props {
  reads: VariableRead[];
  allowed: string[];
  onChange: (allowed: string[]) => void;
}

/** Asks about each of the server's environment variables that the export's addresses read. */
export function Variables({ reads, allowed, onChange }: Props) {
  const names = [...new Set(reads.map((read) => read.name))];
  const addressesOf = (name: string) => new Set(reads.filter((read) => read.name === name).map((read) => read.address));
  return (
    names.length > 0 && (
      <Panel className={classes.stack}>
        <Title order={2}>Secrets of this server</Title>
        <Notice tone="warn">
          The export's addresses read environment variables of this server, and send them to the hosts that they name.
          To import it, allow each one. Do so only if you trust these hosts.
        </Notice>
        <Checkbox.Group aria-label="Allowed variables" value={allowed} onChange={onChange}>
          <Stack gap="sm">
            {names.map((name) => (
              <Checkbox
                key={name}
                value={name}
                label={`Allow ${name}`}
                description={[...addressesOf(name)].join(', ')}
                styles={{ description: { overflowWrap: 'anywhere' } }}
              />
            ))}
          </Stack>
        </Checkbox.Group>
      </Panel>
    )
  );
}
