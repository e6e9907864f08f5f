import { Button, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { isAt, messageAt, type Problem } from '../../lib/api/problems.ts';
import { callRoute } from '../../lib/api/routes.ts';

type Field = TextInputProps & { name: string };

export const FIELDS = {
  name: { name: 'name', label: 'Your name', autoComplete: 'name' },
  email: { name: 'email', label: 'Email', type: 'email', autoComplete: 'username' },
  password: { name: 'password', label: 'Password', type: 'password', autoComplete: 'current-password' },
  newPassword: {
    name: 'password',
    label: 'Password',
    type: 'password',
    autoComplete: 'new-password',
    description: 'At least 8 characters.',
  },
} satisfies Record<string, Field>;

interface AccessFormProps {
  route: string;
  fields: Field[];
  token?: string;
  submitLabel: string;
  /** Where to go once signed in. */
  destination: string;
}

export function AccessForm({ route, fields, token, submitLabel, destination }: AccessFormProps): ReactNode {
  const [pending, setPending] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);

  async function submit(form: HTMLFormElement): Promise<void> {
    setPending(true);
    const answer = await callRoute(route, { ...Object.fromEntries(new FormData(form)), token });
    setProblems(answer.problems ?? []);
    if (answer.problems) setPending(false);
    else location.replace(destination);
  }

  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      <Stack gap="sm">
        {fields.map((field, index) => (
          <TextInput
            key={field.name}
            required
            withAsterisk={false}
            autoFocus={index === 0}
            error={messageAt(problems, field.name)}
            {...field}
          />
        ))}
        <ProblemAlert
          problems={problems.filter((problem) => !fields.some(({ name }) => isAt(problem, name)))}
        />
        <Button type="submit" loading={pending} mt="xs">
          {submitLabel}
        </Button>
      </Stack>
    </form>
  );
}
