import 'ss-collection-view/styles.css';
import '../../shared/catalogue.css';

export const metadata = { title: 'Shop' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
