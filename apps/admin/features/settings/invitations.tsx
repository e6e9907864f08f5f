import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { SecretDialog } from '../../components/forms/secret-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { ROLE_NAMES } from '../../lib/words.ts';
import { PERSON_ROLES, type Role, RoleSelect } from './role-select.tsx';

const InvitationsQuery = graphql(
  `
    query Invitations($after: String) {
      invitations(first: 10, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          email
          role
          expiresAt
        }
      }
    }
  `,
  [PageEnd],
);
const Invite = graphql(
  `
    mutation Invite($input: InvitationCreateInput!) {
      invitationCreate(input: $input) {
        path
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Withdraw = graphql(
  `
    mutation WithdrawInvitation($invitationId: ID!) {
      invitationRevoke(input: { invitationId: $invitationId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('MERCHANDISER');
  const [path, setPath] = useState<string | null>();
  const invite = useAction(Invite, { fields: ['email', 'role'] });
  if (path) {
    return (
      <SecretDialog
        title="Invitation ready"
        label="Invitation link"
        secret={location.origin + path}
        onClose={onClose}
      >
        Rungs sends no mail. Pass this link to {email}; it works once.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="Invite someone"
      submitLabel="Create link"
      action={invite}
      onSubmit={async () => setPath((await invite.run({ input: { email, role } }))?.path)}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        type="email"
        label="Email"
        value={email}
        onChange={(event) => setEmail(event.currentTarget.value)}
        error={invite.errorAt('email')}
      />
      <RoleSelect roles={PERSON_ROLES} value={role} onChange={setRole} error={invite.errorAt('role')} />
    </FormDialog>
  );
}

export function Invitations(): ReactNode {
  const format = useFormat();
  const withdraw = useAction(Withdraw, { done: 'Invitation withdrawn' });
  return (
    <Section flush title="Open invitations">
      <QueryTable
        label="Open invitations"
        noun="invitation"
        param="invitations"
        query={InvitationsQuery}
        pick={({ invitations }) => invitations}
        empty={
          <Text c="dimmed" px="md" pb="md">
            Nobody is waiting to join.
          </Text>
        }
        columns={[
          {
            header: 'Email',
            cell: ({ email, expiresAt }) => (
              <TwoLines below={`Good until ${format.dateTime(expiresAt)}`}>{email}</TwoLines>
            ),
          },
          { header: 'Role', cell: ({ role }) => ROLE_NAMES[role] },
          {
            header: 'Actions',
            actions: true,
            cell: ({ id, email }) => (
              <ConfirmButton
                label="Withdraw"
                about={email}
                action={withdraw}
                variables={{ invitationId: id }}
              >
                Its link stops working.
              </ConfirmButton>
            ),
          },
        ]}
      />
    </Section>
  );
}
