import { Tabs, Textarea } from '@mantine/core';
import { useState } from 'react';
import { fieldError } from '../../api/client';
import { FormDialog, FormTabs } from '../../ui/FormDialog';
import { Notice } from '../../ui/Notice';
import type { Draft } from '../draft';
import { useEditing } from '../editing';
import { BehaviourFields } from './BehaviourFields';
import { GeneralFields } from './GeneralFields';

const apiNames = {
  title: 'dashboard_title',
  slug: 'slug',
  certifiedBy: 'certified_by',
  owners: 'owners',
  roles: 'roles',
};

export interface PropertyProps {
  draft: Draft;
  set: (change: Partial<Draft>) => void;
  /** Why the last save refused a property, until it is changed. */
  errorOf: (property: keyof typeof apiNames) => string | undefined;
}

export const isAboutProperties = (refusal: unknown) =>
  Object.values(apiNames).some((field) => fieldError(refusal, field));

export function PropertiesDialog({ refusal, onClose }: { refusal?: unknown; onClose: () => void }) {
  const editing = useEditing();
  const [draft, setDraft] = useState(editing.draft);
  const fields: PropertyProps = {
    draft,
    set: (change) => setDraft({ ...draft, ...change }),
    errorOf: (property) =>
      draft[property] === editing.draft[property] ? fieldError(refusal, apiNames[property]) : undefined,
  };
  const apply = () => {
    editing.change(() => draft);
    onClose();
  };
  return (
    <FormDialog title="Dashboard properties" submit="Apply" size={640} onSubmit={apply} onClose={onClose}>
      {refusal !== undefined && (
        <Notice tone="warn">Nothing was saved. Change the marked field, and save again.</Notice>
      )}
      <FormTabs defaultValue="general">
        <Tabs.List>
          <Tabs.Tab value="general">General</Tabs.Tab>
          <Tabs.Tab value="behaviour">Behaviour</Tabs.Tab>
          <Tabs.Tab value="css">CSS</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="general">
          <GeneralFields {...fields} />
        </Tabs.Panel>
        <Tabs.Panel value="behaviour">
          <BehaviourFields {...fields} />
        </Tabs.Panel>
        <Tabs.Panel value="css">
          <Textarea
            aria-label="Style rules"
            description="The rules apply inside this dashboard only, once it is saved."
            placeholder=".header-title { color: teal }"
            autosize
            minRows={10}
            maxRows={20}
            spellCheck={false}
            styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
            value={draft.css}
            onChange={(event) => fields.set({ css: event.currentTarget.value })}
          />
        </Tabs.Panel>
      </FormTabs>
    </FormDialog>
  );
}
