export { InviteScreen as default } from '../../features/access/invite-screen.tsx';

export const metadata = { title: 'Join' };
