export { SignInScreen as default } from '../../features/access/sign-in-screen.tsx';

export const metadata = { title: 'Sign in' };
