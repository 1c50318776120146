import { Modal, SegmentedControl, Stack, Tabs, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { basePath } from '../../api/boot';
import { ApiError, api } from '../../api/client';
import { useCan } from '../../app/session';
import { CodeBlock } from '../../ui/CodeBlock';
import { Loaded } from '../../ui/states';
import { Preview } from './Preview';
import { type Embed, type Question, Settings } from './Settings';
import { snippetsFor } from './snippets';

export default function EmbedDialog({ dashboardId, onClose }: { dashboardId: number; onClose: () => void }) {
  const path = `dashboard/${dashboardId}/embedded`;
  const canPreview = useCan('grant_guest_tokens');
  const [tab, setTab] = useState<string | null>('code');
  const [asking, setAsking] = useState<Question>();
  const settings = { path, asking, onAsk: setAsking };
  const embed = useQuery({
    queryKey: [path],
    queryFn: () =>
      api.get<{ result: Embed }>(path).then(
        ({ result }) => result,
        (error) => (error instanceof ApiError && error.status === 404 ? null : Promise.reject(error)),
      ),
  });
  return (
    <Modal
      opened
      title="Embed this dashboard"
      size={tab === 'preview' ? 1200 : 760}
      closeOnEscape={!asking}
      onClose={onClose}
    >
      <Loaded query={embed}>
        {(stored) =>
          stored ? (
            <Tabs value={tab} onChange={setTab} keepMounted={false} styles={{ panel: { paddingTop: 16 } }}>
              <Tabs.List>
                <Tabs.Tab value="code">Code</Tabs.Tab>
                {canPreview && <Tabs.Tab value="preview">Preview</Tabs.Tab>}
                <Tabs.Tab value="settings">Settings</Tabs.Tab>
              </Tabs.List>
              <Tabs.Panel value="code">
                <Code uuid={stored.uuid} />
              </Tabs.Panel>
              <Tabs.Panel value="preview">
                <Preview uuid={stored.uuid} />
              </Tabs.Panel>
              <Tabs.Panel value="settings">
                <Settings {...settings} stored={stored} />
              </Tabs.Panel>
            </Tabs>
          ) : (
            <Settings {...settings} />
          )
        }
      </Loaded>
    </Modal>
  );
}

function Code({ uuid }: { uuid: string }) {
  const snippets = snippetsFor(location.origin + basePath, uuid);
  const [name, setName] = useState('Page');
  const shown = snippets.find((snippet) => snippet.name === name);
  return (
    <Stack gap="sm">
      <SegmentedControl
        aria-label="Code for"
        size="xs"
        data={snippets.map((each) => each.name)}
        value={name}
        onChange={setName}
      />
      <CodeBlock label={name} code={shown?.code ?? ''} />
      <Text size="sm" c="dimmed">
        {shown?.note}
      </Text>
    </Stack>
  );
}
