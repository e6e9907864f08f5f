import { Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { ROLE_NAMES } from '../../lib/words.ts';
import { Invitations, InviteDialog } from './invitations.tsx';
import { PERSON_ROLES, type Role, RoleSelect } from './role-select.tsx';

const PeopleQuery = graphql(
  `
    query People($after: String) {
      people(first: 25, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          name
          email
          role
        }
      }
    }
  `,
  [PageEnd],
);
const SetRole = graphql(
  `
    mutation SetRole($input: PersonRoleSetInput!) {
      personRoleSet(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Remove = graphql(
  `
    mutation RemovePerson($personId: ID!) {
      personRemove(input: { personId: $personId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function RoleDialog({
  person,
  onClose,
}: {
  person: { id: string; name: string; role: Role };
  onClose: () => void;
}): ReactNode {
  const { me } = useSession();
  const [role, setRole] = useState(person.role);
  const save = useAction(SetRole, { fields: ['role'], done: 'Role changed' });
  async function submit(): Promise<void> {
    if (!(await save.run({ input: { personId: person.id, role } }))) return;
    // The session, and so every control on screen, was built for the old role.
    if (person.id === me.id) location.reload();
    else onClose();
  }
  return (
    <FormDialog
      title={`Role of ${person.name}`}
      submitLabel="Save"
      action={save}
      onSubmit={submit}
      onClose={onClose}
    >
      <RoleSelect roles={PERSON_ROLES} value={role} onChange={setRole} error={save.errorAt('role')} />
    </FormDialog>
  );
}

export function People(): ReactNode {
  const { me } = useSession();
  const remove = useAction(Remove, { done: 'Person removed' });
  const invite = (
    <DialogButton label="Invite someone">{(close) => <InviteDialog onClose={close} />}</DialogButton>
  );
  return (
    <Stack gap="md">
      <Section flush title="People" description="Who can sign in, and what they may do." actions={invite}>
        <QueryTable
          label="People"
          noun="person"
          plural="people"
          query={PeopleQuery}
          pick={({ people }) => people}
          empty={<Empty title="Nobody has an account yet" />}
          columns={[
            {
              header: 'Name',
              cell: ({ id, name, email }) => (
                <TwoLines below={email}>{id === me.id ? `${name} (you)` : name}</TwoLines>
              ),
            },
            { header: 'Role', cell: ({ role }) => ROLE_NAMES[role] },
            {
              header: 'Actions',
              actions: true,
              cell: (person) => (
                <Group gap="xs" justify="flex-end" w={{ xs: 'max-content' }} ml="auto">
                  <DialogButton label="Change role" about={person.name} {...ROW_BUTTON}>
                    {(close) => <RoleDialog person={person} onClose={close} />}
                  </DialogButton>
                  {person.id !== me.id && (
                    <ConfirmButton
                      label="Remove"
                      about={person.name}
                      action={remove}
                      variables={{ personId: person.id }}
                    >
                      They are signed out at once. What they did stays in the audit log.
                    </ConfirmButton>
                  )}
                </Group>
              ),
            },
          ]}
        />
      </Section>
      <Invitations />
    </Stack>
  );
}
