import { PasswordInput, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { ROLE_NAMES } from '../../lib/words.ts';
import { type Role, ROLE_RIGHTS } from './role-select.tsx';

const Change = graphql(
  `
    mutation ChangePassword($input: PasswordChangeInput!) {
      passwordChange(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [input, setInput] = useState({ currentPassword: '', newPassword: '' });
  const change = useAction(Change, { fields: Object.keys(input), done: 'Password changed' });
  const field = (name: keyof typeof input, label: string, autoComplete: string): ReactNode => (
    <PasswordInput
      label={label}
      autoComplete={autoComplete}
      value={input[name]}
      onChange={(event) => setInput({ ...input, [name]: event.currentTarget.value })}
      error={change.errorAt(name)}
    />
  );
  return (
    <FormDialog
      title="Change password"
      submitLabel="Change password"
      action={change}
      onSubmit={async () => (await change.run({ input })) && onClose()}
      onClose={onClose}
    >
      {field('currentPassword', 'Current password', 'current-password')}
      {field('newPassword', 'New password', 'new-password')}
    </FormDialog>
  );
}

export function Account(): ReactNode {
  const { me, shop } = useSession();
  const change = (
    <DialogButton label="Change password" variant="default">
      {(close) => <PasswordDialog onClose={close} />}
    </DialogButton>
  );
  return (
    <Stack gap="md">
      <Section title={me.name} description={me.email} actions={change}>
        <Text>
          <b>{ROLE_NAMES[me.role]}.</b> {ROLE_RIGHTS[me.role as Role]}
        </Text>
      </Section>
      <Section title="Shop">
        <Text>Seasons and sales are dated in {shop.timeZone}.</Text>
        <Text>
          {shop.requireApproval
            ? 'Publishing needs the approval of a second person.'
            : 'Publishing takes effect at once, with no second person’s approval.'}
        </Text>
      </Section>
    </Stack>
  );
}
