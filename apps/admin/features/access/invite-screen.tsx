'use client';
import type { ReactNode } from 'react';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { paths } from '../../lib/paths.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { ROLE_NAMES } from '../../lib/words.ts';
import { AccessCard } from './access-card.tsx';
import { AccessForm, FIELDS } from './access-form.tsx';
import { useRoute } from './use-route.ts';

export function InviteScreen(): ReactNode {
  const token = useUrlParam('token') ?? '';
  const invitation = useRoute<{ email: string; role: string }>('/auth/invitation', token);
  if (!invitation) return null;
  if (invitation.problems) {
    return (
      <AccessCard title="This invitation cannot be used" intro="Ask an admin for a new link.">
        <ProblemAlert problems={invitation.problems} />
      </AccessCard>
    );
  }
  const { email, role } = invitation.data;
  return (
    <AccessCard title="Join Rungs" intro={`${email} is invited with the role ${ROLE_NAMES[role] ?? role}.`}>
      <AccessForm
        route="/auth/accept-invitation"
        token={token}
        fields={[FIELDS.name, FIELDS.newPassword]}
        submitLabel="Create account"
        destination={paths.overview}
      />
    </AccessCard>
  );
}
