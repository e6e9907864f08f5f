export { ReviewScreen as default } from '../../../features/reviews/review-screen.tsx';

export const metadata = { title: 'Review' };
