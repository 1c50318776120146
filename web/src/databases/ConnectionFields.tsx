import { Grid, PasswordInput, Select, Stack, Switch, TextInput } from '@mantine/core';
import { type ChangeEvent, useState } from 'react';
import { backendOf, blankParts, engines, readUri, type UriParts, writeUri } from './uri';

const engineChoices = Object.entries(engines).map(([value, { label }]) => ({ value, label }));

/** Edits a database's URI, as a form or as text. */
export function ConnectionFields({ uri, onChange }: { uri: string; onChange: (uri: string) => void }) {
  // Absent while the URI is edited as text.
  const [parts, setParts] = useState(() => (uri ? readUri(uri) : blankParts));
  const change = (next: UriParts) => {
    setParts(next);
    onChange(writeUri(next));
  };
  const asText = (
    <Switch
      label="Write it as a URI"
      checked={!parts}
      disabled={!parts && uri !== '' && !readUri(uri)}
      onChange={() => setParts(parts ? undefined : (readUri(uri) ?? blankParts))}
    />
  );
  const field = (name: keyof UriParts) => ({
    value: parts?.[name],
    autoComplete: 'off',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement>) =>
      parts && change({ ...parts, [name]: event.currentTarget.value }),
  });
  const engine = parts && engines[backendOf(parts.scheme)];
  return (
    <Stack>
      {!engine && (
        <TextInput
          label="URI"
          description="As SQLAlchemy writes it. XXXXXXXXXX stands for the stored password."
          placeholder="postgresql://user:password@host:5432/name"
          required
          autoComplete="off"
          spellCheck={false}
          value={uri}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      )}
      {engine && (
        <Select
          label="Engine"
          data={engineChoices}
          value={backendOf(parts.scheme)}
          onChange={(scheme) => scheme && change({ ...parts, scheme })}
        />
      )}
      {engine && !engine.port && (
        <TextInput
          label="File"
          description="A full path on the server, or a name in the data folder’s databases folder."
          required
          {...field('path')}
        />
      )}
      {parts && engine?.port && (
        <Grid>
          <Grid.Col span={8}>
            <TextInput label="Host" required {...field('host')} />
          </Grid.Col>
          <Grid.Col span={4}>
            <TextInput
              label="Port"
              inputMode="numeric"
              pattern="[0-9]*"
              placeholder={String(engine.port)}
              {...field('port')}
            />
          </Grid.Col>
          <Grid.Col span={6}>
            <TextInput label="User" {...field('user')} />
          </Grid.Col>
          <Grid.Col span={6}>
            <PasswordInput label="Password" {...field('password')} autoComplete="new-password" />
          </Grid.Col>
          <Grid.Col span={6}>
            <TextInput label={engine.path} {...field('path')} />
          </Grid.Col>
          <Grid.Col span={6}>
            <TextInput
              label="Options"
              placeholder={backendOf(parts.scheme) === 'postgresql' ? 'sslmode=require' : 'name=value'}
              {...field('options')}
            />
          </Grid.Col>
        </Grid>
      )}
      {asText}
    </Stack>
  );
}
