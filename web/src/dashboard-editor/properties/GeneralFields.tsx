import { MultiSelect, SimpleGrid, Switch, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { basePath } from '../../api/boot';
import { messageOf } from '../../api/client';
import { fetchAll } from '../../api/list';
import { useEditing } from '../editing';
import type { PropertyProps } from './PropertiesDialog';

/** What the server would make of it, so that the address shown is the one that will work. */
const asSlug = (text: string) => text.replaceAll(' ', '-').replace(/[^\p{L}\p{Mn}\p{Nd}\p{Pc}-]/gu, '');

/** What the dashboard is called, and who may open and edit it. */
export function GeneralFields(props: PropertyProps) {
  const { draft, set, errorOf } = props;
  const { id } = useEditing();
  // The API keeps Superset's words for a slug that is taken.
  const slugError = errorOf('slug')?.replace('Must be unique', 'Another dashboard has this address.');
  return (
    <>
      <TextInput
        data-autofocus={!slugError || undefined}
        label="Title"
        error={errorOf('title')}
        value={draft.title}
        onChange={(event) => set({ title: event.currentTarget.value })}
      />
      <Textarea
        label="Description"
        autosize
        maxRows={5}
        value={draft.description}
        onChange={(event) => set({ description: event.currentTarget.value })}
      />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          data-autofocus
          label="Address"
          description={!slugError && `It opens at ${basePath}/dashboard/${draft.slug || id}`}
          placeholder="sales-overview"
          maxLength={255}
          error={slugError}
          value={draft.slug}
          onChange={(event) => set({ slug: asSlug(event.currentTarget.value) })}
        />
        <TextInput
          label="Certified by"
          description="Readers see a mark beside the title."
          error={errorOf('certifiedBy')}
          value={draft.certifiedBy}
          onChange={(event) => set({ certifiedBy: event.currentTarget.value })}
        />
        <Related {...props} field="owners" label="Owners" description="They can edit the dashboard." />
        <Related
          {...props}
          field="roles"
          label="Roles"
          description="With none, whoever can read its data can open it."
        />
      </SimpleGrid>
      <Switch
        label="Published"
        description="Until then it is listed only for its owners, and the roles above cannot open it."
        checked={draft.published}
        onChange={(event) => set({ published: event.currentTarget.checked })}
      />
    </>
  );
}

interface RelatedProps extends PropertyProps {
  field: 'owners' | 'roles';
  label: string;
  description: string;
}

function Related({ field, draft, set, errorOf, ...texts }: RelatedProps) {
  const all = useQuery({
    queryKey: ['dashboard', 'related', field],
    queryFn: ({ signal }) => fetchAll<{ value: number; text: string }>(`dashboard/related/${field}`, {}, { signal }),
  });
  return (
    <MultiSelect
      {...texts}
      searchable
      disabled={!all.data}
      error={all.error ? messageOf(all.error) : errorOf(field)}
      data={all.data?.map(({ value, text }) => ({ value: String(value), label: text }))}
      value={all.data ? draft[field].map(String) : []}
      onChange={(values) => set({ [field]: values.map(Number) })}
    />
  );
}
