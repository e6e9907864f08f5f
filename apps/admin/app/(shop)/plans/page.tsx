export { PlansScreen as default } from '../../../features/reviews/plans-screen.tsx';

export const metadata = { title: 'Collection plans' };
