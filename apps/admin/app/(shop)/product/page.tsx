export { ProductScreen as default } from '../../../features/product/product-screen.tsx';

export const metadata = { title: 'Product' };
