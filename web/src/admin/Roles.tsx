import { Checkbox, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { ShieldCheck } from 'lucide-react';
import { fieldError } from '../api/client';
import type { Permission, RoleRequest, RoleRow } from '../api/schema';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { unlessShown, useFields, useSave } from './forms';
import { Grants } from './Grants';
import { type EditorProps, Managed } from './Managed';
import { permissions, permissionsIn, sections } from './permissions';
import { Names } from './pickers';

const resource = 'security/roles';
const notes: Record<string, string> = {
  Admin: 'Admin always holds everything, and alone manages users, roles and row rules.',
  Public: 'Visitors who have not signed in get this role, and so do guests unless another is set.',
};

function dataOf({ permissions: held, grants }: RoleRow) {
  if (held.includes('all_datasets') || held.includes('all_databases')) {
    return 'All';
  }
  return grants.length === 0 ? 'None' : `${grants.length} ${grants.length === 1 ? 'grant' : 'grants'}`;
}

export function Roles() {
  return (
    <Managed<RoleRow>
      title="Roles"
      description="What people may do, and with which data. A user has all that any of their roles has."
      noun="role"
      icon={ShieldCheck}
      resource={resource}
      search={{ col: 'name', opr: 'ct' }}
      nameOf={(role) => role.name}
      columns={[
        {
          title: 'Permissions',
          secondary: true,
          cell: (role) =>
            role.name === 'Admin' ? (
              'Everything'
            ) : (
              <Names names={role.permissions.map((name) => permissions[name].label)} />
            ),
        },
        { title: 'Data', width: 110, cell: dataOf },
        { title: 'Users', width: 80, cell: (role) => role.user_ids.length },
        { title: 'Groups', width: 80, secondary: true, cell: (role) => role.group_ids.length },
      ]}
      editor={RoleDialog}
      loss={(role) => !role.is_built_in && 'Its users and groups lose its permissions and grants.'}
    />
  );
}

function RoleDialog({ row, onClose }: EditorProps<RoleRow>) {
  const { values, set, text } = useFields({
    name: row?.name ?? '',
    permissions: row?.permissions ?? [],
    grants: row?.grants ?? [],
  });
  const save = useSave<RoleRequest>(resource, row?.id, onClose);
  const isFixed = row?.name === 'Admin';
  return (
    <FormDialog
      title={row ? `Edit ${row.name}` : 'New role'}
      submit={isFixed ? 'Done' : 'Save'}
      size="xl"
      pending={save.isPending}
      error={unlessShown(save.error, 'name')}
      onSubmit={() => (isFixed ? onClose() : save.mutate(() => values))}
      onClose={onClose}
    >
      {!row?.is_built_in && (
        <TextInput label="Name" required data-autofocus error={fieldError(save.error, 'name')} {...text('name')} />
      )}
      {row?.is_built_in && notes[row.name] && <Notice>{notes[row.name]}</Notice>}
      <Checkbox.Group
        aria-label="Permissions"
        value={values.permissions}
        onChange={(chosen) => set({ permissions: chosen as Permission[] })}
      >
        <SimpleGrid cols={{ base: 1, xs: 3 }}>
          {sections.map((section) => (
            <Stack key={section} gap={8}>
              <Text size="sm" fw={500}>
                {section}
              </Text>
              {permissionsIn(section).map(([name, { label }]) => (
                <Checkbox key={name} value={name} label={label} disabled={isFixed} />
              ))}
            </Stack>
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      {!isFixed && <Grants grants={values.grants} onChange={(grants) => set({ grants })} />}
      {row && row.dashboards.length > 0 && (
        <Text size="sm" c="dimmed">
          These dashboards are shared with this role in their own settings:{' '}
          {row.dashboards.map(({ name }) => name).join(', ')}.
        </Text>
      )}
    </FormDialog>
  );
}
