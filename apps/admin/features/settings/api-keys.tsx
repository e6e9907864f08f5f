import { TextInput } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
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
import { KEY_ROLES, type Role, RoleSelect } from './role-select.tsx';

const KeysQuery = graphql(
  `
    query ApiKeys($after: String) {
      apiKeys(first: 25, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          name
          prefix
          role
          createdAt
          createdBy
          lastUsedAt
          revokedAt
        }
      }
    }
  `,
  [PageEnd],
);
const Create = graphql(
  `
    mutation CreateKey($input: ApiKeyCreateInput!) {
      apiKeyCreate(input: $input) {
        secret
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Revoke = graphql(
  `
    mutation RevokeKey($apiKeyId: ID!) {
      apiKeyRevoke(input: { apiKeyId: $apiKeyId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function KeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const [role, setRole] = useState<Role>('STOREFRONT');
  const [secret, setSecret] = useState<string | null>();
  const create = useAction(Create, { fields: ['name'] });
  if (secret) {
    return (
      <SecretDialog title="Key created" label="API key" secret={secret} onClose={onClose}>
        Programs send it as “Authorization: Bearer KEY”.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New API key"
      submitLabel="Create key"
      action={create}
      onSubmit={async () => setSecret((await create.run({ input: { name, role } }))?.secret)}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        label="Name"
        description="What will use it."
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
        error={create.errorAt('name')}
      />
      <RoleSelect roles={KEY_ROLES} value={role} onChange={setRole} />
    </FormDialog>
  );
}

export function ApiKeys(): ReactNode {
  const format = useFormat();
  const revoke = useAction(Revoke, { done: 'Key revoked' });
  const create = <DialogButton label="New key">{(close) => <KeyDialog onClose={close} />}</DialogButton>;
  return (
    <Section flush title="API keys" description="For your storefront, checkout and scripts." actions={create}>
      <QueryTable
        label="API keys"
        noun="key"
        query={KeysQuery}
        pick={({ apiKeys }) => apiKeys}
        empty={
          <Empty icon={IconKey} title="No keys yet">
            A storefront needs one to read prices.
          </Empty>
        }
        columns={[
          { header: 'Name', cell: ({ name, prefix }) => <TwoLines below={`${prefix}…`}>{name}</TwoLines> },
          { header: 'Role', cell: ({ role }) => ROLE_NAMES[role] },
          {
            header: 'Created',
            hideOnPhone: true,
            cell: ({ createdAt, createdBy }) => (
              <TwoLines below={`by ${createdBy}`}>{format.date(createdAt)}</TwoLines>
            ),
          },
          {
            header: 'Last used',
            hideOnPhone: true,
            cell: ({ lastUsedAt }) => (lastUsedAt ? format.dateTime(lastUsedAt) : 'Never'),
          },
          {
            header: 'Actions',
            actions: true,
            cell: ({ id, name, revokedAt }) =>
              revokedAt ? (
                <Status>Revoked</Status>
              ) : (
                <ConfirmButton label="Revoke" about={name} action={revoke} variables={{ apiKeyId: id }}>
                  Whatever uses this key stops working at once.
                </ConfirmButton>
              ),
          },
        ]}
      />
    </Section>
  );
}
