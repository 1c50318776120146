import { Button, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { basePath } from '../../api/boot';
import { api } from '../../api/client';
import { ErrorNotice, Notice } from '../../ui/Notice';

/** Reads "tenant=acme, plan=pro". A value that is JSON, such as 7, keeps its type. */
function attributesOf(text: string): Record<string, unknown> {
  const read = (value: string) =>
    /^(-?[1-9]\d{0,14}|0|true|false|"[^"\\]*")$/.test(value) ? JSON.parse(value) : value;
  const pairs = text.split(',').filter((pair) => pair.trim());
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, value] = /^\s*([^=]*?)\s*=\s*(.*?)\s*$/.exec(pair) ?? [];
      if (!name || value === undefined) {
        throw new Error(`“${pair.trim()}” is not an attribute. Write name=value.`);
      }
      return [name, read(value)];
    }),
  );
}

/** The dashboard as one tenant gets it: through the real element, with a real guest token. */
export function Preview({ uuid }: { uuid: string }) {
  const holder = useRef<HTMLDivElement>(null);
  const [guest, setGuest] = useState({ username: '', attributes: '', rule: '' });
  const [hasFailedChart, setHasFailedChart] = useState(false);
  const field = (name: keyof typeof guest) => ({
    value: guest[name],
    onChange: ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) =>
      setGuest({ ...guest, [name]: value }),
  });
  useEffect(() => {
    if (!customElements.get('oriel-dashboard')) {
      document.head.append(Object.assign(document.createElement('script'), { src: `${basePath}/embed.js` }));
    }
  }, []);

  const show = useMutation({
    async mutationFn() {
      const request = {
        user: { username: guest.username || undefined, attributes: attributesOf(guest.attributes) },
        resources: [{ type: 'dashboard', id: uuid }],
        rls: guest.rule ? [{ clause: guest.rule }] : [],
      };
      const getToken = async () => (await api.post<{ token: string }>('security/guest_token/', request)).token;
      await getToken();
      const element = Object.assign(document.createElement('oriel-dashboard'), { getToken, title: 'Preview' });
      element.setAttribute('embed', uuid);
      element.setAttribute('theme', document.documentElement.dataset.mantineColorScheme ?? 'light');
      element.addEventListener('oriel-error', ({ detail }) => detail.chartId !== undefined && setHasFailedChart(true));
      setHasFailedChart(false);
      holder.current?.replaceChildren(element);
    },
  });

  return (
    <Stack>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          show.mutate();
        }}
      >
        <SimpleGrid cols={{ base: 1, sm: 4 }} style={{ alignItems: 'end' }}>
          <TextInput label="User name" placeholder="guest_user" {...field('username')} />
          <TextInput label="Attributes" placeholder="tenant=acme, plan=pro" {...field('attributes')} />
          <TextInput label="Row rule" placeholder="tenant_id = 7" {...field('rule')} />
          <Button type="submit" loading={show.isPending}>
            Show as this guest
          </Button>
        </SimpleGrid>
      </form>
      <ErrorNotice error={show.error} />
      {hasFailedChart && (
        <Notice tone="warn">
          A chart failed for this guest. Guests are not told what a database says, but the server’s log has it. Often
          the row rule names a column that the chart’s dataset lacks.
        </Notice>
      )}
      <div ref={holder} style={{ borderRadius: 'var(--o-radius)', overflow: 'hidden' }} />
    </Stack>
  );
}
